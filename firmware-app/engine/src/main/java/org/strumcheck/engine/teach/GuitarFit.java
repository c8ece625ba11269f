package org.strumcheck.engine.teach;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.strumcheck.engine.chord.Evidence;
import org.strumcheck.engine.chord.HeardChord;
import org.strumcheck.engine.chord.Leniency;
import org.strumcheck.engine.chord.PitchReader;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Pitch;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.teach.RidgeLogistic.Example;

/**
 * Fits {@link RegisterOffsets} to strums of known shapes. Passing more right chords is no gain if
 * mistakes pass too, so each strum is also held to shapes that it is one string short of.
 */
public final class GuitarFit {
  private static final int LEAST_STRUMS = 9;
  private static final int ROUNDS = 3;
  private static final double RIDGE = 1;

  /** From a dropped low string to the top of the open chords. */
  private static final int LOWEST_MIDI = 38;

  private static final int HIGHEST_MIDI = 76;

  /** A weak note or two is what there is to learn. With more amiss it was some other chord. */
  private static final int MOST_PITCHES_AMISS = 2;

  /** A stroke over all of a shape. */
  public record Strum(Fretboard fretboard, Shape shape, PitchReader.Pitches heard) {
    public boolean resemblesItsShape() {
      return examples().filter(e -> e.odds() > 0 != e.truth()).count() <= MOST_PITCHES_AMISS;
    }

    /** Nothing is assumed of the strings that the shape leaves out: players brush them. */
    private Stream<Example> examples() {
      Evidence evidence = heard.plainest();
      List<Pitch> played = fretboard.pitches(shape);
      List<Pitch> brushed = silentStrings().map(string -> fretboard.pitch(string, 0)).toList();
      List<Example> examples = new ArrayList<>();
      for (int midi = LOWEST_MIDI; midi <= HIGHEST_MIDI + fretboard.capo().fret(); midi++) {
        Pitch pitch = new Pitch(midi);
        RealVector register = new ArrayRealVector(RegisterOffsets.REGISTERS);
        register.setEntry(RegisterOffsets.registerOf(midi), 1);
        if (played.contains(pitch)) {
          examples.add(new Example(evidence.ringing(midi), register, true));
        } else if (!brushed.contains(pitch)) {
          examples.add(new Example(evidence.struck(midi), register, false));
        }
      }
      return examples.stream();
    }

    private Stream<Integer> silentStrings() {
      return Shape.LOW_TO_HIGH.stream().filter(string -> !shape.sounds(string));
    }

    private boolean passesFor(Shape target, RegisterOffsets offsets) {
      HeardChord chord = new HeardChord(offsets.correct(heard), fretboard, Leniency.NONE);
      return chord.against(target).verdict() == Verdict.CORRECT;
    }

    /** How many shapes it passes for that have one more string, or one string a fret higher. */
    private long mistakesPassed(RegisterOffsets offsets) {
      return Shape.LOW_TO_HIGH.stream()
          .map(string -> shape.withFret(string, shape.sounds(string) ? shape.fret(string) + 1 : 0))
          .filter(other -> passesFor(other, offsets))
          .count();
    }
  }

  private GuitarFit() {}

  /** The strums come in the order played, so that whole chords are held back. */
  public static Learnt<RegisterOffsets> learn(List<Strum> played) {
    List<Strum> strums = played.stream().filter(Strum::resemblesItsShape).toList();
    if (strums.size() < LEAST_STRUMS) {
      return new Learnt<>(RegisterOffsets.NONE, Trial.TOO_FEW);
    }
    int before = 0;
    int after = 0;
    long mistakesHidden = 0;
    for (HeldBack<Strum> round : HeldBack.inTurn(strums, ROUNDS)) {
      RegisterOffsets offsets = fit(round.taught());
      for (Strum strum : round.tested()) {
        before += strum.passesFor(strum.shape, RegisterOffsets.NONE) ? 1 : 0;
        after += strum.passesFor(strum.shape, offsets) ? 1 : 0;
        mistakesHidden +=
            strum.mistakesPassed(offsets) - strum.mistakesPassed(RegisterOffsets.NONE);
      }
    }
    boolean better = after > before && mistakesHidden <= 0;
    Trial.Result result = better ? Trial.Result.BETTER : Trial.Result.NO_BETTER;
    return new Learnt<>(
        better ? fit(strums) : RegisterOffsets.NONE,
        new Trial(result, strums.size(), before, after));
  }

  private static RegisterOffsets fit(List<Strum> strums) {
    List<Example> examples = strums.stream().flatMap(Strum::examples).toList();
    RealVector ridges = new ArrayRealVector(RegisterOffsets.REGISTERS, RIDGE);
    return new RegisterOffsets(Weights.of(RidgeLogistic.fit(examples, ridges)));
  }
}
