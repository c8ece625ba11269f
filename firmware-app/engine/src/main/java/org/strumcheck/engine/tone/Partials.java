package org.strumcheck.engine.tone;

import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.Fft;
import org.strumcheck.engine.dsp.Peaks;
import org.strumcheck.engine.dsp.Windows;

/**
 * The sinusoids in one frame of a note (Schutz and Slock, section 2.2): peaks are picked,
 * interpolated, and interpolated again without their neighbours' interference. Phases refer to the
 * frame's centre, where the Hann window's transform is real. It allocates nothing.
 */
final class Partials {
  /** Up to 4 kHz on a low E. What lies above the last one counts as noise. */
  static final int MOST = 48;

  /** Padding to twice the length cuts the parabola's bias tenfold. */
  private static final int PADDING = 2;

  /** A partial is sought this many fundamentals around where the one below it points. */
  private static final double REACH = 0.3;

  /** 60 dB below the strongest peak, a partial changes no figure. */
  private static final double FAINTEST = 1e-6;

  /** A peak 20 dB down must stand 7 dB above the valleys, or noise would be counted as partials. */
  private static final double WEAK = 0.01;

  private static final double PROMINENCE = 5;
  private static final int VALLEYS = 3;

  private final float[] window;
  private final Fft fft;
  private final float[] power;
  private final int[] peakBin = new int[MOST];
  private final double[] bin = new double[MOST];
  private final double[] inPhase = new double[MOST];
  private final double[] quadrature = new double[MOST];
  private final double[] real = new double[3];
  private final double[] imaginary = new double[3];
  private final double[] twiceCosine = new double[MOST];
  private final double[] current = new double[MOST];
  private final double[] previous = new double[MOST];
  private int count;

  Partials(int length) {
    window = Windows.hann(length);
    fft = new Fft(PADDING * length);
    power = new float[fft.bins()];
  }

  float[] window() {
    return window;
  }

  int count() {
    return count;
  }

  double hertz(int partial) {
    return bin[partial] * Analysis.RATE / (2 * fft.bins());
  }

  double amplitude(int partial) {
    return Math.hypot(inPhase[partial], quadrature[partial]);
  }

  void find(float[] samples, int offset, double fundamental) {
    fft.transform(samples, offset, window);
    fft.power(power);
    pickPeaks(fundamental * 2 * fft.bins() / Analysis.RATE);
    for (int partial = 0; partial < count; partial++) {
      readAround(peakBin[partial]);
      interpolate(partial);
    }
    for (int partial = 0; partial < count; partial++) {
      readAround(peakBin[partial]);
      removeInterference(partial);
      interpolate(partial);
    }
  }

  /** Adds the frame's sinusoids, through the window, to {@code into}. */
  void synthesise(float[] into, int offset) {
    for (int partial = 0; partial < count; partial++) {
      double step = Math.PI * bin[partial] / fft.bins();
      twiceCosine[partial] = 2 * Math.cos(step);
      current[partial] = valueAt(partial, -step * window.length / 2);
      previous[partial] = valueAt(partial, -step * window.length / 2 - step);
    }
    for (int i = 0; i < window.length; i++) {
      double sum = 0;
      // Summing in the loop below crashes the optimising compiler of OpenJDK 17.0.15.
      for (int partial = 0; partial < count; partial++) {
        sum += current[partial];
      }
      for (int partial = 0; partial < count; partial++) {
        double value = current[partial];
        current[partial] = twiceCosine[partial] * value - previous[partial];
        previous[partial] = value;
      }
      into[offset + i] += (float) sum * window[i];
    }
  }

  private double valueAt(int partial, double angle) {
    return inPhase[partial] * Math.cos(angle) - quadrature[partial] * Math.sin(angle);
  }

  /** Stepping from partial to partial follows a stiff string's stretch, and a slight bend. */
  private void pickPeaks(double spacing) {
    float strongest = 0;
    for (float value : power) {
      strongest = Math.max(strongest, value);
    }
    count = 0;
    double expected = spacing;
    for (int n = 0; n < MOST && expected + REACH * spacing < power.length - 2; n++) {
      int best = 0;
      double highest = FAINTEST * strongest;
      int first = Math.max(1, (int) (expected - REACH * spacing));
      for (int at = first; at <= expected + REACH * spacing; at++) {
        if (power[at] > highest && Peaks.isPeak(power, at)) {
          best = at;
          highest = power[at];
        }
      }
      if (highest < WEAK * strongest && highest < PROMINENCE * valleysAbove(best, spacing)) {
        best = 0;
      }
      if (best > 0) {
        peakBin[count++] = best;
      }
      expected = (best > 0 ? (best + expected) / 2 : expected) + spacing;
    }
  }

  private double valleysAbove(int peak, double spacing) {
    double sum = 0;
    for (int n = 0; n < VALLEYS; n++) {
      sum += power[(int) Math.min(power.length - 1, Math.round(peak + (n + 0.5) * spacing))];
    }
    return sum / VALLEYS;
  }

  /** Moving the origin to the frame's centre turns each bin a quarter further than the last. */
  private void readAround(int peak) {
    for (int i = 0; i < 3; i++) {
      int at = peak - 1 + i;
      double sign = (at & 2) == 0 ? 1 : -1;
      real[i] = sign * ((at & 1) == 0 ? fft.real(at) : -fft.imaginary(at));
      imaginary[i] = sign * ((at & 1) == 0 ? fft.imaginary(at) : fft.real(at));
    }
  }

  /** Equation 11, over the partial on either side and the lowest one's mirror image. */
  private void removeInterference(int partial) {
    int peak = peakBin[partial];
    if (partial > 0) {
      subtract(peak, bin[partial - 1], inPhase[partial - 1], quadrature[partial - 1]);
    } else {
      subtract(peak, -bin[0], inPhase[0], -quadrature[0]);
    }
    if (partial + 1 < count) {
      subtract(peak, bin[partial + 1], inPhase[partial + 1], quadrature[partial + 1]);
    }
  }

  private void subtract(int peak, double from, double cosine, double sine) {
    for (int i = 0; i < 3; i++) {
      double leak = hannTransform((peak - 1 + i - from) / PADDING) * window.length / 4;
      real[i] -= leak * cosine;
      imaginary[i] -= leak * sine;
    }
  }

  /** Equation 10, scaled to 1 at its centre. */
  private static double hannTransform(double bins) {
    double denominator = Math.PI * bins * (1 - bins * bins);
    if (Math.abs(denominator) < 1e-9) {
      return Math.abs(bins) < 0.5 ? 1 : 0.5;
    }
    return Math.sin(Math.PI * bins) / denominator;
  }

  /** The textbook parabola through three log magnitudes. Equations 4 and 5 misprint it. */
  private void interpolate(int partial) {
    double left = logMagnitude(0);
    double middle = logMagnitude(1);
    double right = logMagnitude(2);
    double offset = Math.max(-1, Math.min(1, Peaks.offset(left, middle, right)));
    // Through noise the parabola can be far sharper than any sinusoid's peak.
    double rise = Math.min(-0.25 * (left - right) * offset, Math.log(1 / hannTransform(0.5)));
    double scale = Math.exp(rise) * 4 / window.length;
    bin[partial] = peakBin[partial] + offset;
    inPhase[partial] = scale * real[1];
    quadrature[partial] = scale * imaginary[1];
  }

  private double logMagnitude(int i) {
    return Math.log(real[i] * real[i] + imaginary[i] * imaginary[i] + Double.MIN_NORMAL) / 2;
  }
}
