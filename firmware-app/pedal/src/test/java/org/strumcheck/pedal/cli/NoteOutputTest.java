package org.strumcheck.pedal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.strumcheck.engine.event.Note;
import org.strumcheck.engine.event.PitchReading;
import org.strumcheck.engine.event.Technique;
import org.strumcheck.pedal.json.EventJson;

class NoteOutputTest {
  private static final Note BENT =
      new Note(
          1.5,
          0.52,
          69,
          3.04,
          Set.of(Technique.PULL_OFF, Technique.BEND),
          31.2,
          new Note.Bend(198.4, true),
          null,
          null);

  @Test
  void jsonLeavesOutWhatDoesNotApply() {
    assertThat(EventJson.of(BENT).orElseThrow().toString().replace('"', '\''))
        .isEqualTo(
            "{'type':'note','time':1.5,'seconds':0.52,'midi':69,'cents':3.0,"
                + "'techniques':['bend','pull-off'],'toneDb':31.2,'bendCents':198,"
                + "'bendReleased':true}");
  }

  @Test
  void theTableSaysItInWords() {
    assertThat(NoteText.of(BENT))
        .isEqualTo("A4 +3 cents, 0.52 s, tone 31 dB, bend 198 cents and release, pull-off");
  }

  @Test
  void theLivePitchIsNotPublished() {
    assertThat(EventJson.of(new PitchReading(1, 69, 1))).isEmpty();
  }
}
