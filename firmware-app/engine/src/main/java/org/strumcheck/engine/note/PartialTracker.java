package org.strumcheck.engine.note;

import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.dsp.Windows;

/**
 * The instantaneous frequency of one partial, after Schutz and Slock: demodulate, low-pass,
 * Pisarenko. For one complex exponential and two samples, Pisarenko's root lies at the angle of
 * their correlation, so no eigenvectors are needed.
 */
final class PartialTracker {
  private static final int LONGEST = Analysis.samples(0.3);
  private static final float[] LOW_PASS = Windows.hann(8192);

  private final SampleHistory history;
  private final float[] samples = new float[2 * LONGEST];
  private double hertz;
  private double level;

  PartialTracker(SampleHistory history) {
    this.history = history;
  }

  /**
   * Measures the partial near {@code carrier} hertz around a position, or as near to it as has been
   * heard. The low-pass is {@code length} samples long, and has nulls at the other partials if that
   * is a whole number of periods, two or more.
   */
  void measure(long centre, double carrier, double length) {
    double width = Math.min(length, LONGEST);
    int taps = (int) Math.ceil(width);
    // A quarter of the filter's length keeps the angle unambiguous over its whole pass band.
    int lag = Math.max(1, taps / 4);
    int span = taps + lag;
    history.copy(Math.min(centre - span / 2, history.end() - span), samples, span);
    double turn = 2 * Math.PI * carrier / Analysis.RATE;
    double turnRe = Math.cos(turn);
    double turnIm = -Math.sin(turn);
    double re = 1;
    double im = 0;
    double earlyRe = 0;
    double earlyIm = 0;
    double lateRe = 0;
    double lateIm = 0;
    double stride = LOW_PASS.length / width;
    for (int i = 0; i < taps; i++) {
      float weight = LOW_PASS[Math.min(LOW_PASS.length - 1, (int) (i * stride))];
      earlyRe += weight * samples[i] * re;
      earlyIm += weight * samples[i] * im;
      lateRe += weight * samples[i + lag] * re;
      lateIm += weight * samples[i + lag] * im;
      double turned = re * turnRe - im * turnIm;
      im = re * turnIm + im * turnRe;
      re = turned;
    }
    double dot = lateRe * earlyRe + lateIm * earlyIm;
    double cross = lateIm * earlyRe - lateRe * earlyIm;
    double ahead = Math.IEEEremainder(Math.atan2(cross, dot) - turn * lag, 2 * Math.PI);
    hertz = carrier + ahead / lag * Analysis.RATE / (2 * Math.PI);
    level = Math.sqrt(8 * Math.sqrt(dot * dot + cross * cross)) / width;
  }

  /** The length of the whole number of periods, {@code least} or more, nearest to a duration. */
  static double periods(double hertz, int least, double seconds) {
    return Math.max(least, Math.rint(seconds * hertz)) * Analysis.RATE / hertz;
  }

  double hertz() {
    return hertz;
  }

  /** The partial's RMS level. */
  double level() {
    return level;
  }
}
