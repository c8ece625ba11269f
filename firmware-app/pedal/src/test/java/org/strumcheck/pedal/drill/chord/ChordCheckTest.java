package org.strumcheck.pedal.drill.chord;

import static org.assertj.core.api.Assertions.assertThat;
import static org.strumcheck.pedal.drill.framework.Stomp.Foot.LEFT;
import static org.strumcheck.pedal.drill.framework.Stomp.Foot.RIGHT;
import static org.strumcheck.pedal.drill.framework.Stomp.Gesture.TAP;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.Strictness;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.event.Doubt;
import org.strumcheck.engine.event.Fault;
import org.strumcheck.engine.event.Judgement;
import org.strumcheck.engine.event.Motion;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.event.Sweep;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.ChordLibrary;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Target;
import org.strumcheck.pedal.drill.framework.Led;
import org.strumcheck.pedal.drill.framework.View;
import org.strumcheck.pedal.store.WeakSpots;
import org.strumcheck.pedal.testing.Guitarist;
import org.strumcheck.pedal.testing.OnTheRig;

class ChordCheckTest extends OnTheRig {
  private static final Motion DOWN = new Motion(1, Direction.DOWN, 0.9, 1.1);

  static Stroke stroke(String target, Verdict verdict, Fault... faults) {
    Doubt doubt = verdict == Verdict.UNSURE ? Doubt.CLIPPING : null;
    Judgement judgement =
        new Judgement(
            Target.parse(target), verdict, Shape.parse("x35553"), List.of(faults), doubt, "Said");
    return new Stroke(DOWN, new Sweep(5, null, null, List.of()), null, null, judgement, 1.3);
  }

  private static ChordCheckView content(View view) {
    return (ChordCheckView) view.content();
  }

  @Test
  void theDirectionLightsFirstThenTheVerdictAndBothGoOutButTheWordsStay() {
    assertThat(rig.hear(DOWN).leds()).containsExactly(Led.DOWN);
    assertThat(rig.hear(stroke("C", Verdict.CORRECT)).leds()).containsExactly(Led.GREEN, Led.DOWN);
    View later = rig.after(3);
    assertThat(later.leds()).isEmpty();
    assertThat(content(later).verdict()).isEqualTo(Verdict.CORRECT);
  }

  @Test
  void aFaultIsDrawnOnTheShapeThatWasPlayed() {
    Fault muted = new Fault(3, Fault.Kind.MUTED, null);
    View view = rig.hear(stroke("C", Verdict.FLAWED, muted));
    assertThat(view.leds()).contains(Led.AMBER);
    assertThat(content(view).diagram().shape()).isEqualTo("x35553");
    assertThat(content(view).diagram().faults()).containsExactly(muted);
  }

  @Test
  void anotherChordIsNamedAndLeavesThePlayersShapeOnShow() {
    Guitarist guitarist = new Guitarist(rig);

    ChordCheckView open = content(guitarist.strum("xx0232"));
    guitarist.strum("x35553");
    ChordCheckView barred = content(guitarist.strum("xx0232"));

    assertThat(open.sentence()).isEqualTo("That was D");
    assertThat(List.of(open, barred))
        .extracting(view -> view.diagram().shape())
        .containsExactly("x32010", "x35553");
    assertThat(List.of(open, barred)).allMatch(view -> view.diagram().faults().isEmpty());
  }

  @Test
  void aSlipIsGreenBecomesATipAsAHabitAndReachesTheWeakSpots() {
    rig.store.change(Map.of("target", "D"));
    Guitarist guitarist = new Guitarist(rig);

    guitarist.strum("x00232");
    View twice = guitarist.strum("x00232");
    View thrice = guitarist.strum("x00232");
    View heeded = guitarist.strum("xx0232");
    rig.history.save();

    assertThat(List.of(twice, thrice, heeded)).allMatch(view -> view.leds().contains(Led.GREEN));
    assertThat(content(twice).tip()).isNull();
    assertThat(content(thrice).tip().sentence())
        .isEqualTo("5th string (A) rang: start on the 4th string (D)");
    assertThat(content(heeded).tip()).isNull();
    assertThat(rig.history.weakSpots().spots())
        .containsExactly(new WeakSpots.Spot(null, "D", 3, 4, 5, true));
  }

  @Test
  void aVerdictStaysLitLongEnoughToSeeInQuickStrumming() {
    rig.hear(stroke("C", Verdict.CORRECT));

    assertThat(rig.hear(new Motion(1.3, Direction.UP, 0.9, 1.4)).leds())
        .containsExactly(Led.GREEN, Led.UP);
    assertThat(rig.after(0.2).leds()).containsExactly(Led.UP);
  }

  @Test
  void anUnsureStrokeLightsNoVerdictAndIsNotCounted() {
    View view = rig.hear(stroke("C", Verdict.UNSURE));
    assertThat(view.leds()).containsExactly(Led.DOWN);
    assertThat(content(view).judged()).isZero();
  }

  @Test
  void aLateVerdictOnTheLastTargetIsNotHeldAgainstTheNewOne() {
    rig.stomp(RIGHT, TAP);
    assertThat(rig.hear(stroke("C", Verdict.WRONG)).leds()).isEmpty();
  }

  @Test
  void tapsStepThroughChordsAsTheirLabelsPromise() {
    assertThat(rig.after(0).feet().right().tap()).isEqualTo("G");
    assertThat(rig.stomp(RIGHT, TAP).target()).hasToString("G");
    assertThat(rig.stomp(LEFT, TAP).feet().left().tap()).isEqualTo("Bm");
    assertThat(rig.stomp(LEFT, TAP).target()).hasToString("Bm");
  }

  @Test
  void optionsResetTheCountAndGoRoundTheShapes() {
    assertThat(content(rig.hear(stroke("C", Verdict.CORRECT))).clean()).isOne();
    assertThat(content(rig.choose("Reset the count")).clean()).isZero();

    ChordName c = ChordName.parse("C");
    long shapes =
        ChordLibrary.voicings(c, Fretboard.STANDARD).stream()
            .filter(voicing -> c.isVoicedBy(voicing.shape(), Fretboard.STANDARD))
            .count();
    for (int shape = 1; shape < shapes; shape++) {
      View view = rig.choose("Next shape");
      assertThat(view.target()).isInstanceOf(Shape.class);
      assertThat(content(view).name()).isEqualTo("C");
    }
    assertThat(rig.choose("Next shape").target()).hasToString("C");
  }

  @Test
  void aCapoReachesTheListenerAndTheDiagram() {
    assertThat(rig.after(0).listening())
        .isEqualTo(ListenerSettings.DEFAULTS.withStrictness(Strictness.TEACHER));
    rig.store.change(Map.of("capo", "2", "target", "D"));
    View view = rig.after(0);
    assertThat(view.listening().fretboard().capo().fret()).isEqualTo(2);
    assertThat(content(view).diagram().shape()).isEqualTo("x32010");
  }

  @Test
  void aFloodOfCommandsIsDroppedAndNotWaitedFor() {
    for (int i = 0; i < 5000; i++) {
      rig.session.heard(stroke("C", Verdict.CORRECT));
    }
    assertThat(content(rig.after(0)).clean()).isEqualTo(1024);
    assertThat(content(rig.hear(stroke("C", Verdict.CORRECT))).clean()).isEqualTo(1025);
  }

  @Test
  void anUnsureDirectionLightsNeitherArrow() {
    View view = rig.hear(new Motion(1, Direction.UNSURE, 0.55, 1.1));
    assertThat(view.leds()).isEmpty();
    assertThat(content(view).direction()).isEqualTo(Direction.UNSURE);
    assertThat(content(view).confidence()).isEqualTo(0.55);
  }

  @Test
  void aMotionThatNoStrokeFollowsLeavesNothingBehind() {
    Motion up = new Motion(2, Direction.UP, 0.8, 2.1);
    View fresh = rig.after(0);
    assertThat(rig.hear(up).leds()).containsExactly(Led.UP);
    assertThat(rig.after(3)).isEqualTo(fresh);

    rig.hear(stroke("C", Verdict.CORRECT));
    View judged = rig.after(3);
    assertThat(content(judged).sweep().noteCount()).isEqualTo(5);
    assertThat(content(rig.hear(up)).direction()).isEqualTo(Direction.UP);
    assertThat(rig.after(3)).isEqualTo(judged);
  }

  @Test
  void leftHandedMirrorsTheDiagramAndNeverSwapsDownWithUp() {
    View right = rig.after(0);
    rig.store.remember(Hand.SETTING, Hand.LEFT);
    View left = rig.hear(stroke("C", Verdict.FLAWED, new Fault(3, Fault.Kind.MUTED, null)));
    assertThat(content(right).diagram().mirrored()).isFalse();
    assertThat(content(left).diagram().mirrored()).isTrue();
    assertThat(left.leds()).containsExactly(Led.AMBER, Led.DOWN);
    assertThat(content(left).direction()).isEqualTo(Direction.DOWN);
    assertThat(left.listening()).isEqualTo(right.listening());
  }
}
