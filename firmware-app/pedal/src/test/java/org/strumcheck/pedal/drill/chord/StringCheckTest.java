package org.strumcheck.pedal.drill.chord;

import static org.assertj.core.api.Assertions.assertThat;
import static org.strumcheck.pedal.drill.chord.StringMark.Kind.BUZZING;
import static org.strumcheck.pedal.drill.chord.StringMark.Kind.DEAD;
import static org.strumcheck.pedal.drill.chord.StringMark.Kind.RINGING;
import static org.strumcheck.pedal.drill.chord.StringMark.Kind.WAITING;
import static org.strumcheck.pedal.drill.chord.StringMark.Kind.WRONG_FRET;
import static org.strumcheck.pedal.drill.framework.Stomp.Foot.RIGHT;
import static org.strumcheck.pedal.drill.framework.Stomp.Gesture.TAP;

import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.strumcheck.engine.event.Fault;
import org.strumcheck.engine.event.Note;
import org.strumcheck.engine.event.Pick;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.event.Technique;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.pedal.drill.framework.Led;
import org.strumcheck.pedal.drill.framework.View;
import org.strumcheck.pedal.testing.Guitarist;
import org.strumcheck.pedal.testing.OnTheRig;

class StringCheckTest extends OnTheRig {
  private double time;

  @Test
  void aChordThatKeepsComingOutAmberIsCheckedAndMended() {
    Stroke amber = ChordCheckTest.stroke("C", Verdict.FLAWED, new Fault(3, Fault.Kind.MUTED, null));
    rig.hear(amber);
    assertThat(rig.hear(amber).feet().right().tap()).isEqualTo("G");
    assertThat(rig.hear(amber).feet().right().tap()).isEqualTo("Strings");
    assertThat(rig.stomp(RIGHT, TAP).drill()).isEqualTo("string-check");

    // Those strums were of the barre shape x35553, so that is the one checked.
    Guitarist guitarist = new Guitarist(rig);
    guitarist.strum("x3xxxx");
    guitarist.pick("xx5xxx");
    guitarist.pick("xxx5xx");
    View open = guitarist.pick("xxxx0x");
    StringCheckView view = (StringCheckView) open.content();
    assertThat(open.leds()).containsExactly(Led.RED);
    assertThat(view.marks())
        .extracting(StringMark::kind)
        .containsExactly(RINGING, RINGING, RINGING, WRONG_FRET, WAITING);
    assertThat(view.advice().sentence())
        .matches("2nd string .B. is open: put finger [34] on fret 5");

    guitarist.letRing(0.6);
    guitarist.pick("xxxx5x");
    view = (StringCheckView) guitarist.pick("xxxxx3").content();
    assertThat(view.marks()).extracting(StringMark::kind).containsOnly(RINGING);
    assertThat(view.due()).isNull();
    assertThat(rig.stomp(RIGHT, TAP).drill()).isEqualTo("chord-check");
  }

  @Test
  void tryingADeadStringAgainBlamesNoOther() {
    picks(48.0, 52.0, null);
    time++;
    StringCheckView view = picks(null, null);
    assertThat(view.marks())
        .extracting(StringMark::kind)
        .containsExactly(RINGING, RINGING, DEAD, WAITING, WAITING);
    assertThat(view.advice().brief()).isEqualTo("Arch finger 2");
  }

  @Test
  void aBarreThatDeadensTwoStringsMarksBoth() {
    assertThat(picks(48.0, 52.0, 55.0, null, null).marks())
        .extracting(StringMark::kind)
        .containsExactly(RINGING, RINGING, RINGING, DEAD, DEAD);
  }

  @Test
  void aDeadHighEIsFound() {
    assertThat(picks(48.0, 52.0, 55.0, 60.0, null).advice().sentence())
        .isEqualTo("1st string (E) is dead: arch finger 1 clear of it");
  }

  @Test
  void dampingAtTheEndChangesNothingButABuzzDoes() {
    assertThat(picks(48.0, 52.0, 55.0, 60.0, 64.0, null).due()).isNull();
    rig.session.heard(new Note(2, 0.9, 52, 0, Set.of(Technique.BUZZ), null, null, null, null));
    StringCheckView view = picks();
    assertThat(view.marks().get(1).kind()).isEqualTo(BUZZING);
    assertThat(view.advice().finding()).endsWith("may buzz (experimental)");
    assertThat(view.advice().remedy()).isEqualTo("press finger 2 just behind fret 2");
  }

  /** A second apart, on a C; null is a thud. */
  private StringCheckView picks(Double... pitches) {
    rig.store.change(Map.of("drill", "string-check"));
    rig.after(0.1);
    for (Double midi : pitches) {
      rig.session.heard(new Pick(++time, midi, 0.1));
    }
    return (StringCheckView) rig.after(0.1).content();
  }
}
