package org.strumcheck.engine.tone;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.dsp.Spectrum;

/**
 * A held note's partials and the floor between them, early and late in the note, and the floor
 * before it. A floor is a low quantile of a band's bins, which neither vibrato nor a stiff string's
 * stretched partials move.
 */
public final class HeldFeatures {
  /** The edges of the bands, in partials. */
  private static final double[] EDGES = {0.2, 0.75, 1.5, 2.5, 4.5, 8.5, 32};

  private static final int BANDS = EDGES.length - 1;
  public static final List<String> NAMES =
      Values.named(
          Stream.of("under", "first", "second", "fourth", "eighth", "top")
              .flatMap(
                  band ->
                      Stream.of("-share", "-floor", "-floor-change", "-floor-before")
                          .map(measure -> band + measure))
              .toList(),
          "change",
          "octave",
          "tone");

  private static final double TOP_HERTZ = 7400;
  private static final double FLOOR_QUANTILE = 0.3;

  /** 90 dB below the note. */
  private static final double FAINTEST = 1e-9;

  private final int length;
  private final int settled;
  private final Spectrum spectrum;

  private HeldFeatures(int length, double settledSeconds) {
    this.length = length;
    settled = Analysis.samples(settledSeconds);
    spectrum = new Spectrum(length);
  }

  /** Frames are short, since vibrato smears the partials. */
  public static HeldFeatures ofBowing() {
    return new HeldFeatures(1024, 0.2);
  }

  /** The paper reads the pedal from 250 ms on, when the hammer's thump has gone. */
  public static HeldFeatures ofPiano() {
    return new HeldFeatures(2048, 0.25);
  }

  /** Null if the note is too short. {@code toneDb} is not a number if it is unknown. */
  public double @Nullable [] of(
      SampleHistory history, long start, long end, double hertz, double toneDb) {
    if (end - start < 2L * length) {
      return null;
    }
    Bands before = bands(history, start - length / 4, hertz);
    Bands early = bands(history, Math.min(start + settled + length, end - length / 2), hertz);
    Bands late = bands(history, end, hertz);
    double whole = (early.whole() + late.whole()) / 2;
    Values values = new Values(NAMES);
    for (int band = 0; band < BANDS; band++) {
      double floor = (early.floors[band] + late.floors[band]) / 2;
      values.add(
          ratio((early.powers[band] + late.powers[band]) / 2, whole),
          ratio(floor, whole),
          ratio(late.floors[band], whole) - ratio(early.floors[band], whole),
          ratio(before.floors[band], whole) - ratio(floor, whole));
    }
    values.add(ratio(late.whole(), early.whole()), Math.log(hertz) / Math.log(2), toneDb);
    return values.all();
  }

  private Bands bands(SampleHistory history, long end, double hertz) {
    float[] power = spectrum.analyse(history, end, length);
    Bands bands = new Bands();
    for (int band = 0; band < BANDS; band++) {
      float[] bins =
          Arrays.copyOfRange(power, binOf(EDGES[band] * hertz), binOf(EDGES[band + 1] * hertz));
      Arrays.sort(bins);
      bands.floors[band] =
          bins.length == 0 ? Double.NaN : bins[(int) (FLOOR_QUANTILE * bins.length)];
      for (float bin : bins) {
        bands.powers[band] += bin;
      }
    }
    return bands;
  }

  private int binOf(double hertz) {
    return (int) Math.round(Math.min(hertz, TOP_HERTZ) * length / Analysis.RATE);
  }

  private static double ratio(double power, double reference) {
    return 10 * Math.log10(power / reference + FAINTEST);
  }

  private static final class Bands {
    final double[] powers = new double[BANDS];
    final double[] floors = new double[BANDS];

    double whole() {
      return Arrays.stream(powers).sum() + Float.MIN_NORMAL;
    }
  }
}
