package org.strumcheck.engine.tone;

import java.util.Arrays;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.SampleHistory;

/**
 * Splits a stretch of a note into harmonics and noise (Schutz and Slock, section 2.3): the partials
 * are resynthesised by overlap-add, and the residual is what they leave. It allocates nothing.
 */
final class Decomposition {
  private static final int LONGEST_FRAME = 2048;

  /** With fewer periods in a frame, the partials' main lobes merge. */
  private static final double PERIODS = 3.5;

  /** More frames hardly change the ratio, and each costs as much as the first. */
  private static final int MOST_FRAMES = 3;

  private final Partials[] sizes = {
    new Partials(LONGEST_FRAME / 4), new Partials(LONGEST_FRAME / 2), new Partials(LONGEST_FRAME)
  };
  private final float[] samples = new float[(MOST_FRAMES + 1) * LONGEST_FRAME / 2];
  private final float[] weights = new float[samples.length];
  private final float[] synthesis = new float[samples.length];
  private double harmonicPower;
  private double residualPower;
  private double residualPole;

  /** Analyses the start of the stretch. False if it is silent, or too short for the pitch. */
  boolean analyse(SampleHistory history, long from, long to, double hertz) {
    Partials partials = sizeFor(hertz);
    float[] window = partials.window();
    int hop = window.length / 2;
    int frames = (int) Math.min(MOST_FRAMES, (to - from) / hop - 1);
    if (frames < 1) {
      return false;
    }
    int length = (frames + 1) * hop;
    history.copy(from, samples, length);
    Arrays.fill(weights, 0, length, 0);
    Arrays.fill(synthesis, 0, length, 0);
    for (int offset = 0; offset < frames * hop; offset += hop) {
      partials.find(samples, offset, hertz);
      partials.synthesise(synthesis, offset);
      for (int i = 0; i < window.length; i++) {
        weights[offset + i] += window[i];
      }
    }
    measure(length);
    return harmonicPower > 0;
  }

  /** Equation 14. */
  double synthesisToNoiseDb() {
    return 10 * Math.log10(harmonicPower / residualPower);
  }

  double harmonicPower() {
    return harmonicPower;
  }

  double residualPower() {
    return residualPower;
  }

  /** The residual as a first-order autoregression: 0 if it is white, near 1 if it is a rumble. */
  double residualPole() {
    return residualPole;
  }

  private Partials sizeFor(double hertz) {
    for (Partials size : sizes) {
      if (size.window().length * hertz >= PERIODS * Analysis.RATE) {
        return size;
      }
    }
    return sizes[sizes.length - 1];
  }

  /** At either end the windows sum to less than 1, so the original is weighted like the copy. */
  private void measure(int length) {
    double harmonic = 0;
    double noise = Float.MIN_NORMAL;
    double lagged = 0;
    double weight = 0;
    double before = 0;
    for (int i = 0; i < length; i++) {
      double residual = weights[i] * samples[i] - synthesis[i];
      harmonic += synthesis[i] * synthesis[i];
      noise += residual * residual;
      lagged += residual * before;
      weight += weights[i] * weights[i];
      before = residual;
    }
    harmonicPower = harmonic / weight;
    residualPower = noise / weight;
    residualPole = lagged / noise;
  }
}
