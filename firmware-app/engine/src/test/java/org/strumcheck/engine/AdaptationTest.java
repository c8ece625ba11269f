package org.strumcheck.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.strumcheck.engine.chord.PitchReader;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Instrument;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.teach.GuitarFit;
import org.strumcheck.engine.teach.HandCorrection;
import org.strumcheck.engine.teach.Learnt;
import org.strumcheck.engine.teach.RegisterOffsets;

class AdaptationTest {
  private static final Shape E_MINOR = Shape.parse("022000");

  private static Stroke hear(Shape shape, ListenerSettings settings) {
    return Playing.chord(shape.toString()).heard(settings, shape.toString()).get(0);
  }

  private static ListenerSettings contrary() {
    List<Double> weights = new ArrayList<>(HandCorrection.NONE.weights());
    weights.set(1, -2.0);
    RegisterOffsets deafToTheBass = new RegisterOffsets(List.of(-18.0, 0.0, 0.0, 0.0));
    return ListenerSettings.DEFAULTS.withAdaptation(
        new Adaptation(new HandCorrection(weights), deafToTheBass));
  }

  @Test
  void itChangesTheAnswersButNotWhatALessonLearnsFrom() {
    Stroke plain = hear(E_MINOR, ListenerSettings.DEFAULTS);
    Stroke adapted = hear(E_MINOR, contrary());

    assertThat(plain.motion().direction()).isEqualTo(Direction.DOWN);
    assertThat(plain.judgement().verdict()).isEqualTo(Verdict.CORRECT);
    assertThat(adapted.motion().direction()).isEqualTo(Direction.UP);
    assertThat(adapted.judgement().verdict()).isEqualTo(Verdict.FLAWED);
    assertThat(((StrokeHearing) adapted.hearing()).direction())
        .isEqualTo(((StrokeHearing) plain.hearing()).direction());
  }

  @Test
  void otherInstrumentsAreHeardWithoutIt() {
    assertThat(hear(E_MINOR, contrary().withInstrument(Instrument.PIANO)).motion().direction())
        .isEqualTo(Direction.DOWN);
  }

  @Test
  void aGuitarIsCorrectedOnlyIfItsChordsThenPassMoreOften() {
    List<GuitarFit.Strum> clear = new ArrayList<>();
    List<GuitarFit.Strum> weak = new ArrayList<>();
    for (String frets : List.of("022000", "320003", "022100")) {
      Shape shape = Shape.parse(frets);
      PitchReader.Pitches heard =
          ((StrokeHearing) hear(shape, ListenerSettings.DEFAULTS).hearing()).pitches();
      int bass = Fretboard.STANDARD.pitches(shape).get(0).midi();
      PitchReader.Pitches faint =
          heard.shifted(midi -> midi == bass ? -4 - heard.plainest().ringing(bass) : 0);
      clear.addAll(Collections.nCopies(5, new GuitarFit.Strum(Fretboard.STANDARD, shape, heard)));
      weak.addAll(Collections.nCopies(5, new GuitarFit.Strum(Fretboard.STANDARD, shape, faint)));
    }

    Learnt<RegisterOffsets> learnt = GuitarFit.learn(weak);

    assertThat(learnt.trial().rightAfter()).isGreaterThan(learnt.trial().rightBefore());
    assertThat(learnt.correction().weights().get(0)).isGreaterThan(2);
    assertThat(GuitarFit.learn(clear).correction()).isEqualTo(RegisterOffsets.NONE);
  }
}
