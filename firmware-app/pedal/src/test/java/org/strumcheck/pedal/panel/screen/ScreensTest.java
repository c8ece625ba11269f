package org.strumcheck.pedal.panel.screen;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.event.Doubt;
import org.strumcheck.engine.event.Fault;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.ChordLibrary;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Tuning;
import org.strumcheck.pedal.audio.InputStatus;
import org.strumcheck.pedal.drill.ChordCheckView;
import org.strumcheck.pedal.drill.Diagram;
import org.strumcheck.pedal.drill.DrillView;
import org.strumcheck.pedal.drill.Feet;
import org.strumcheck.pedal.drill.View;
import org.strumcheck.pedal.store.Settings;

class ScreensTest {
  private static final InputStatus LISTENING = input(false, false, false);

  private static InputStatus input(boolean demo, boolean noSignal, boolean clipping) {
    return new InputStatus(
        InputStatus.State.LISTENING, "USB", "", demo, 48_000, 1, 1, -20, noSignal, clipping, 0);
  }

  private static ChordCheckView chord(
      String name, String shape, Direction direction, Verdict verdict, Fault... faults) {
    Diagram diagram =
        Diagram.of(ChordLibrary.fingering(Shape.parse(shape)), Tuning.STANDARD, List.of(faults));
    Doubt doubt = verdict == Verdict.UNSURE ? Doubt.CLIPPING : null;
    return new ChordCheckView(
        name, diagram, direction, verdict, doubt, null, ChordName.parse("Am"), 7, 9);
  }

  private static void check(String name, DrillView content, InputStatus input) throws IOException {
    Feet feet = new Feet(new Feet.Label("Bm", "Reset"), new Feet.Label("G", "Shape"));
    Snapshots.assertMatches(
        name,
        Screens.draw(
            new View(
                "chord-check",
                content,
                Set.of(),
                feet,
                null,
                ListenerSettings.DEFAULTS,
                input,
                Settings.DEFAULTS)));
  }

  @Test
  void eachVerdictHasItsWordAndReason() throws IOException {
    check("chord-ready", chord("C", "x32010", null, null), LISTENING);
    check("chord-correct", chord("C", "x32010", Direction.DOWN, Verdict.CORRECT), LISTENING);
    check("chord-other", chord("Em", "022000", Direction.DOWN, Verdict.WRONG), LISTENING);
  }

  @Test
  void theStringAtFaultIsMarked() throws IOException {
    check(
        "chord-muted",
        chord("F", "133211", Direction.UP, Verdict.FLAWED, new Fault(1, Fault.Kind.MUTED, null)),
        LISTENING);
    check(
        "chord-extra",
        chord("Am", "x02210", Direction.DOWN, Verdict.FLAWED, new Fault(6, Fault.Kind.EXTRA, 0)),
        LISTENING);
    check(
        "chord-wrong-fret",
        chord("D", "xx0232", Direction.UP, Verdict.WRONG, new Fault(2, Fault.Kind.WRONG_FRET, 2)),
        LISTENING);
  }

  @Test
  void longNamesAndHighPositionsFit() throws IOException {
    check(
        "chord-high",
        chord("G#m7", "x-11-13-11-12-11", Direction.DOWN, Verdict.CORRECT),
        LISTENING);
    check("chord-long", chord("Bbmaj7/F", "113231", Direction.DOWN, Verdict.CORRECT), LISTENING);
  }

  @Test
  void theInputsConditionIsSpeltOut() throws IOException {
    check(
        "input-demo",
        chord("G", "320003", Direction.UP, Verdict.CORRECT),
        input(true, false, false));
    check("input-no-signal", chord("G", "320003", null, null), input(false, true, false));
    check(
        "input-clipping",
        chord("G", "320003", Direction.UNSURE, Verdict.UNSURE),
        input(false, false, true));
    check(
        "input-ended",
        chord("G", "320003", null, null),
        InputStatus.idle(InputStatus.State.ENDED, "", 0));
    check(
        "input-waiting",
        chord("G", "320003", null, null),
        InputStatus.idle(InputStatus.State.WAITING, "No audio interface: plug one in", 0));
  }
}
