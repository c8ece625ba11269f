package org.strumcheck.engine.mode;

import java.util.Arrays;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.Fft;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.dsp.Windows;
import org.strumcheck.engine.dsp.Yin;
import org.strumcheck.engine.music.Pitch;

/** The paper's four features of the latest 50 ms (section 3.1). It allocates nothing. */
public final class Features {
  public static final int FRAME = Analysis.samples(0.05);

  /** The paper's frames overlap by three quarters. */
  public static final int HOP = FRAME / 4;

  /** The pitch for which YIN's frame is 50 ms long. */
  private static final double LOWEST_HERTZ = 52;

  /** The paper's lowest fundamental for the harmonic-to-noise ratio, 185 Hz, as a period. */
  private static final int LONGEST_LAG = Analysis.RATE / 185;

  private static final int SIZE = 1024;
  private static final float[] WINDOW = Windows.hann(FRAME);
  private static final float[] NO_WINDOW = ones();

  /** Keeps the ratio within 30 dB either way. */
  private static final double LEAST_SHARE = 1e-3;

  private final Yin yin = new Yin(LOWEST_HERTZ);
  private final Fft fft = new Fft(SIZE);
  private final float[] samples = new float[FRAME];
  private final float[] power = new float[SIZE];
  private double harmonicToNoiseDb;
  private double spreadHertz;

  public void analyse(SampleHistory history) {
    yin.analyse(history, history.end());
    history.copy(history.end() - FRAME, samples, FRAME);
    fft.transform(samples, 0, WINDOW);
    for (int bin = 1; bin < fft.bins(); bin++) {
      power[bin] = fft.power(bin);
      power[SIZE - bin] = power[bin];
    }
    spreadHertz = spread();
    harmonicToNoiseDb = harmonicToNoise();
  }

  /** YIN's pitch as a fractional MIDI number; 0 if it found no period. */
  double midi() {
    return yin.hertz() > 0 ? Pitch.midiOf(yin.hertz(), Pitch.STANDARD_A4) : 0;
  }

  double aperiodicity() {
    return yin.aperiodicity();
  }

  double harmonicToNoiseDb() {
    return harmonicToNoiseDb;
  }

  double spreadHertz() {
    return spreadHertz;
  }

  private double spread() {
    double total = Float.MIN_NORMAL;
    double first = 0;
    double second = 0;
    for (int bin = 1; bin < fft.bins(); bin++) {
      total += power[bin];
      first += power[bin] * bin;
      second += power[bin] * bin * bin;
    }
    double centroid = first / total;
    return Math.sqrt(Math.max(0, second / total - centroid * centroid)) * Analysis.RATE / SIZE;
  }

  /** The paper gives no formula. This is the usual one, from the autocorrelation's highest peak. */
  private double harmonicToNoise() {
    fft.transform(power, 0, NO_WINDOW);
    double periodic = LEAST_SHARE;
    for (int lag = 2; lag <= LONGEST_LAG; lag++) {
      if (fft.real(lag) > fft.real(lag - 1) && fft.real(lag) >= fft.real(lag + 1)) {
        periodic = Math.max(periodic, fft.real(lag) / fft.real(0) / windowCorrelation(lag));
      }
    }
    periodic = Math.min(periodic, 1 - LEAST_SHARE);
    return 10 * Math.log10(periodic / (1 - periodic));
  }

  private static double windowCorrelation(int lag) {
    double angle = 2 * Math.PI * lag / FRAME;
    return (1 - (double) lag / FRAME) * (2 + Math.cos(angle)) / 3 + Math.sin(angle) / (2 * Math.PI);
  }

  private static float[] ones() {
    float[] ones = new float[SIZE];
    Arrays.fill(ones, 1);
    return ones;
  }
}
