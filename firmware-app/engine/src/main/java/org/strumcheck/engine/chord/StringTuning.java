package org.strumcheck.engine.chord;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.PackedList;
import org.strumcheck.engine.dsp.Peaks;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Pitch;
import org.strumcheck.engine.music.Shape;

/**
 * Finds a string that lies between two frets. It shows as a series of partials that no other string
 * accounts for, all off by the same amount. Pitches here are fractional MIDI numbers.
 */
final class StringTuning {
  /** Nearer than this to its own fret a string is in tune, and to the next one it is on it. */
  private static final double LEAST_OFF = 0.28;

  private static final double STEP = 0.04;
  private static final double AGREEMENT = 0.07;

  /** A peak this near to another string's partial is that string's. */
  private static final double SAME_PARTIAL = 0.16;

  /** Stiffness makes higher partials too sharp to go by. */
  private static final int PARTIALS = 6;

  private static final int OTHERS_PARTIALS = 20;

  /** Two partials could be chance. */
  private static final int LEAST_PARTIALS = 3;

  /** Peaks count down to 35 dB below the strongest. */
  private static final double LEAST_SHARE = 3e-4;

  /** Semitones above the fundamental, by partial. */
  private static final double[] INTERVALS =
      IntStream.rangeClosed(0, OTHERS_PARTIALS)
          .mapToDouble(n -> 12 * Math.log(n) / Math.log(2))
          .toArray();

  private StringTuning() {}

  /**
   * The string of a shape that is out of tune with the others.
   *
   * @param offset by how many semitones the whole guitar is sharp
   */
  static OptionalInt oddOneOut(PackedList peaks, double offset, Shape meant, Fretboard fretboard) {
    float[] unexplained = new float[peaks.size()];
    int odd = 0;
    int mostPartials = LEAST_PARTIALS - 1;
    List<Pitch> strings = fretboard.pitches(meant);
    for (int own = 0; own < strings.size(); own++) {
      int count = 0;
      for (int i = 0; i < peaks.size(); i++) {
        unexplained[count] = peaks.at(i) - (float) offset;
        count += isAnothers(strings, own, unexplained[count]) ? 0 : 1;
      }
      int midi = strings.get(own).midi();
      for (double off = LEAST_OFF; off <= 1 - LEAST_OFF; off += STEP) {
        int partials =
            Math.max(
                series(unexplained, count, midi + off), series(unexplained, count, midi - off));
        if (partials > mostPartials) {
          odd = meant.soundingStrings().get(own);
          mostPartials = partials;
        }
      }
    }
    return odd == 0 ? OptionalInt.empty() : OptionalInt.of(odd);
  }

  /** The peaks of a ringing chord's power spectrum. They are gathered in {@code peaks}. */
  static PackedList partials(float[] power, double a4, float[] peaks) {
    double binHertz = Analysis.RATE / 2.0 / power.length;
    float strongest = 0;
    for (float bin : power) {
      strongest = Math.max(strongest, bin);
    }
    int count = 0;
    for (int bin = (int) (60 / binHertz); bin < power.length / 2; bin++) {
      if (power[bin] > LEAST_SHARE * strongest
          && Peaks.isPeak(power, bin)
          && standsOut(power, bin)) {
        peaks[count++] = (float) Pitch.midiOf(Peaks.bin(power, bin) * binHertz, a4);
      }
    }
    return new PackedList(peaks, count);
  }

  /** A partial stands 10 dB above the bins around it; noise and side lobes do not. */
  private static boolean standsOut(float[] power, int bin) {
    int weaker = 0;
    for (int other = bin - 20; other <= bin + 20; other++) {
      weaker += 10 * power[other] < power[bin] ? 1 : 0;
    }
    return weaker >= 16;
  }

  private static boolean isAnothers(List<Pitch> strings, int own, double peak) {
    for (int i = 0; i < strings.size(); i++) {
      Pitch string = strings.get(i);
      long partial = Math.round(Math.pow(2, (peak - string.midi()) / 12));
      if (i != own
          && partial >= 1
          && partial <= OTHERS_PARTIALS
          && Math.abs(peak - string.midi() - INTERVALS[(int) partial]) < SAME_PARTIAL) {
        return true;
      }
    }
    return false;
  }

  private static int series(float[] peaks, int count, double midi) {
    int found = 0;
    for (int partial = 1; partial <= PARTIALS; partial++) {
      double expected = midi + INTERVALS[partial];
      for (int i = 0; i < count; i++) {
        if (Math.abs(peaks[i] - expected) < AGREEMENT) {
          found++;
          break;
        }
      }
    }
    return found;
  }
}
