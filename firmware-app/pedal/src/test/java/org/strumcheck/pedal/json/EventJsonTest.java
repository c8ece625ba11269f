package org.strumcheck.pedal.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.strumcheck.engine.event.DeadString;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.event.Doubt;
import org.strumcheck.engine.event.Fault;
import org.strumcheck.engine.event.Judgement;
import org.strumcheck.engine.event.Mode;
import org.strumcheck.engine.event.ModeChunk;
import org.strumcheck.engine.event.Motion;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.event.Sweep;
import org.strumcheck.engine.event.Technique;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.engine.music.Shape;

class EventJsonTest {
  private static final Shape C = Shape.parse("x32010");
  private static final Motion DOWN = new Motion(0.302, Direction.DOWN, 0.91234, 0.41);

  @Test
  void aModeHasItsSpanAndAStrokeItsTechniques() {
    assertThat(EventJson.of(new ModeChunk(1.5, 3, Mode.BOSSA)).orElseThrow())
        .hasToString("{\"type\":\"mode\",\"time\":1.5,\"end\":3.0,\"mode\":\"bossa\"}");
    Sweep sweep = new Sweep(2, null, null, List.of());
    assertThat(
            json(new Stroke(DOWN, sweep, null, null, null, 1, Set.of(Technique.PALM_MUTE), null)))
        .endsWith("\"techniques\":[\"palm-mute\"]}");
  }

  @Test
  void aDeadStringHasATypeOfItsOwnSoThatEveryNoteHasAPitch() {
    assertThat(EventJson.of(new DeadString(1.5)).orElseThrow())
        .hasToString("{\"type\":\"dead-string\",\"time\":1.5,\"techniques\":[\"dead\"]}");
  }

  @Test
  void writesEveryFieldOfJudgedStroke() {
    List<Fault> faults =
        List.of(new Fault(4, Fault.Kind.MUTED, null), new Fault(2, Fault.Kind.WRONG_FRET, 0));
    Judgement judgement = new Judgement(C, Verdict.WRONG, C, faults, null, "Two strings");
    Sweep sweep = new Sweep(4, 96.0, 0.8, List.of(5, 3, 2, 1));
    Shape heard = Shape.parse("x3x000");

    assertThat(json(new Stroke(DOWN, sweep, ChordName.parse("Cmaj7"), heard, judgement, 0.57)))
        .isEqualTo(
            """
            {"type":"stroke","time":0.302,"direction":"down","confidence":0.912,"directionAt":0.41,\
            "noteCount":4,"notesPerSecond":96.0,"evenness":0.8,"strings":[5,3,2,1],"chord":"Cmaj7",\
            "frets":"x3x000","verdict":"wrong","verdictAt":0.57,"faults":[{"string":4,"kind":"muted"},\
            {"string":2,"kind":"wrong-fret","fret":0}],"sentence":"Two strings"}\
            """);
  }

  @Test
  void leavesOutWhatDoesNotApply() {
    Sweep sweep = new Sweep(2, null, null, List.of());
    Judgement unsure =
        new Judgement(C, Verdict.UNSURE, null, List.of(), Doubt.LOST_SAMPLES, "Lost");

    assertThat(json(new Stroke(DOWN, sweep, null, null, null, 0.57))).endsWith("\"noteCount\":2}");
    assertThat(json(new Stroke(DOWN, sweep, null, null, unsure, 0.57)))
        .contains("\"reason\":\"lost-samples\"")
        .doesNotContain("faults");
    assertThat(EventJson.of(DOWN)).isEmpty();
  }

  private static String json(Stroke stroke) {
    return EventJson.of(stroke).orElseThrow().toString();
  }
}
