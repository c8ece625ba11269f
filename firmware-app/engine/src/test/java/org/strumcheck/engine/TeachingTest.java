package org.strumcheck.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.event.Imprint;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.Capo;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Tuning;

class TeachingTest {
  private static final ListenerSettings TEACHING = ListenerSettings.DEFAULTS.withImprints(true);
  private static final ListenerSettings PAPER =
      ListenerSettings.DEFAULTS.withChordEngine(ChordEngine.PAPER_PHAT);
  private static final Shape EM = Shape.parse("022000");

  /** Another chord taught as Em, so that only teaching can make it pass. */
  private static final String OWN_WAY = "x02210";

  private static Imprint imprint(String shape) {
    return Playing.chord(shape).heard(TEACHING, null).get(0).imprint();
  }

  private static List<TaughtTake> lessons(Fretboard fretboard) {
    List<TaughtTake> takes = new ArrayList<>();
    for (Shape shape : Syllabus.of(EM, Fretboard.STANDARD)) {
      Imprint imprint = imprint(shape.equals(EM) ? OWN_WAY : shape.toString());
      takes.addAll(Collections.nCopies(Syllabus.TAKES, new TaughtTake(fretboard, shape, imprint)));
    }
    return takes;
  }

  private static Verdict verdict(String played, ListenerSettings settings) {
    return Playing.chord(played).heard(settings, "022000").get(0).judgement().verdict();
  }

  @Test
  void onlyAChordThatRingsOnLeavesAnImprintAndOnlyWhenAsked() {
    Playing take = new Playing().strum("022000", Direction.DOWN, 0.012, 0.3).down("x32010");
    assertThat(take.heard(TEACHING, null))
        .extracting(s -> s.imprint() != null)
        .containsExactly(false, true);
    assertThat(take.heard(null)).extracting(Stroke::imprint).containsOnlyNulls();
  }

  @Test
  void aCompleteSyllabusTeachesThePaperEngineAndMistakesAreStillCaught() {
    ListenerSettings taught = PAPER.withTaught(lessons(Fretboard.STANDARD));
    assertThat(verdict(OWN_WAY, PAPER)).isNotEqualTo(Verdict.CORRECT);
    assertThat(verdict(OWN_WAY, taught)).isEqualTo(Verdict.CORRECT);
    assertThat(verdict("022x00", taught)).isEqualTo(Verdict.FLAWED);
    assertThat(verdict("xx0232", taught)).isEqualTo(Verdict.WRONG);
  }

  @Test
  void takesAreIgnoredIfIncompleteOrFromAnotherCapoOrByTheLearntJudge() {
    List<TaughtTake> all = lessons(Fretboard.STANDARD);
    assertThat(
            List.of(
                PAPER.withTaught(all.subList(0, all.size() - 1)),
                PAPER.withTaught(lessons(new Fretboard(Tuning.STANDARD, new Capo(1)))),
                ListenerSettings.DEFAULTS.withTaught(all)))
        .noneMatch(settings -> verdict(OWN_WAY, settings) == Verdict.CORRECT);
  }
}
