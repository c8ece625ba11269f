package org.strumcheck.engine.note;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.chord.Evidence;
import org.strumcheck.engine.net.Classifier;

/**
 * The note that an onset began, if it began one. YIN, the spectrum and the pitch network each put
 * pitches forward, and a {@link StrikeJudge} weighs the {@link Clues} for each. Times are in
 * frames.
 */
final class Strike {
  /** Below even odds, since on takes that it never heard the judge misses more than it invents. */
  private static final double LEAST_CHANCE = 0.3;

  private static final int MOST_CANDIDATES = 6;

  /** Distortion can make three notes of one, but not four that have these log-odds. */
  private static final int CHORD_NOTES = 4;

  private static final double SURE = 1;

  private final Contour contour;
  private final StruckPitch spectrum;
  private final Clues clues;
  private final double[] candidates = new double[MOST_CANDIDATES];
  private StrikeJudge judge =
      (position, midi, values) -> Shipped.JUDGE.chance(position, midi, values);
  private int count;

  Strike(Contour contour, StruckPitch spectrum, Clues clues) {
    this.contour = contour;
    this.spectrum = spectrum;
    this.clues = clues;
  }

  void use(StrikeJudge other) {
    judge = other;
  }

  /** Weighs the sound from an onset up to position {@code limit}, where the next one is. */
  OptionalDouble pitch(Onset onset, long limit, NoteSettings settings) {
    spectrum.measure(onset.position(), limit, settings);
    if (isPlainlyAChord(onset.pitches())) {
      return OptionalDouble.empty();
    }
    gather(onset, limit);
    OptionalDouble best = OptionalDouble.empty();
    double likeliest = LEAST_CHANCE;
    for (int i = 0; i < count; i++) {
      double midi = candidates[i];
      double chance = judge.chance(onset.position(), midi, clues.of(onset, limit, midi, settings));
      if (chance > likeliest) {
        likeliest = chance;
        best = OptionalDouble.of(midi);
      }
    }
    return best;
  }

  /** Weighing a strum's candidates would take a twentieth of all the listening, to no end. */
  private static boolean isPlainlyAChord(@Nullable Evidence heard) {
    return heard != null && heard.oddsOfNote(CHORD_NOTES) > SURE;
  }

  /** The most exact come first, and stand for any later ones that are the same note. */
  private void gather(Onset onset, long limit) {
    long first = onset.frame() + Onset.CLICK;
    long last = onset.settledBy(limit);
    count = 0;
    addYin(first, last, Contour.PITCHED);
    addYin(first, first + Onset.CLICK, Contour.PITCHED);
    add(spectrum.midi());
    Evidence heard = onset.pitches();
    if (heard != null) {
      add(spectrum.bestNear(likeliest(heard)));
    }
    addYin(first, last, Contour.ROUGH);
    // A pick's scrape may hide the pitch at first.
    addYin(last, Math.min(2 * last - first, Contour.frameAt(limit) - 1), Contour.PITCHED);
  }

  private void addYin(long from, long to, double roughest) {
    if (from < to && contour.medianAperiodicity(from, to) < roughest) {
      add(contour.medianMidi(from, to));
    }
  }

  private void add(double midi) {
    for (int i = 0; i < count; i++) {
      if (Math.abs(candidates[i] - midi) < Contour.SAME_NOTE) {
        return;
      }
    }
    candidates[count++] = midi;
  }

  private static int likeliest(Evidence heard) {
    int best = StruckPitch.HIGHEST_MIDI;
    for (int midi = 0; midi < StruckPitch.HIGHEST_MIDI; midi++) {
      best = heard.struck(midi) > heard.struck(best) ? midi : best;
    }
    return best;
  }

  /** Read on first use, so that the lab can listen while it has none that fits the clues. */
  private static final class Shipped {
    static final StrikeJudge JUDGE =
        StrikeJudge.by(Classifier.shipped(Strike.class, StrikeJudge.FILE));
  }
}
