package org.strumcheck.engine.synth;

import java.util.SplittableRandom;

/**
 * One string, as a sum of decaying partials. Unlike a delay line, that is exactly in tune at any
 * sample rate. The same seed gives the same samples, whatever the block size.
 */
public final class PluckedString {
  private static final int MOST_PARTIALS = 48;
  private static final double HIGHEST_HERTZ = 7600;
  private static final double SIXTY_DECIBELS = Math.log(1000);

  /** Air and internal friction: a partial at this frequency dies twice as fast as the lowest. */
  private static final double DOUBLE_LOSS_HERTZ = 1100;

  /** A real pick has a width, so the partials with a node under it are weak but not absent. */
  private static final double NODE_FLOOR = 0.12;

  /** No two plucks are alike: each partial's level and decay vary by up to this share. */
  private static final double VARIATION = 0.2;

  /** The string slips off the pick rather than jumping, which would click. */
  private static final double RELEASE_SECONDS = 0.0006;

  private static final double SCRAPE_SECONDS = 0.004;
  private static final double SCRAPE_HERTZ = 3500;

  /** How long a hand laid on the string takes to quieten it by 60 dB. */
  private static final double DAMPED_SECONDS = 0.07;

  /** Below this the string is silent, and costs nothing. */
  private static final double INAUDIBLE = 1e-6;

  private final int sampleRate;
  private final SplittableRandom random;
  private final double releaseStep;
  private final double scrapeStep;
  private final double scrapeSmoothing;

  // Each partial is a point that turns and shrinks once a sample; its height is the output.
  private final double[] x = new double[MOST_PARTIALS];
  private final double[] y = new double[MOST_PARTIALS];
  private final double[] turnX = new double[MOST_PARTIALS];
  private final double[] turnY = new double[MOST_PARTIALS];

  private int partials;
  private double held;
  private double scrapeLevel;
  private double scrape;
  private double gain;
  private double gainStep;

  public PluckedString(int sampleRate, long seed) {
    this.sampleRate = sampleRate;
    random = new SplittableRandom(seed);
    releaseStep = Math.exp(-1 / (RELEASE_SECONDS * sampleRate));
    scrapeStep = Math.exp(-1 / (SCRAPE_SECONDS * sampleRate));
    scrapeSmoothing = 1 - Math.exp(-2 * Math.PI * SCRAPE_HERTZ / sampleRate);
  }

  /**
   * Starts a note in place of the old one.
   *
   * @param hertz the exact frequency of the first partial
   * @param level roughly the note's peak, where 1 is full scale
   */
  public void pluck(double hertz, double level, Timbre timbre) {
    double highest = Math.min(HIGHEST_HERTZ, 0.475 * sampleRate);
    double total = 0;
    for (partials = 0; partials < MOST_PARTIALS; partials++) {
      int n = partials + 1;
      double stretch = Math.sqrt((1 + timbre.stiffness() * n * n) / (1 + timbre.stiffness()));
      if (n * hertz * stretch > highest) {
        break;
      }
      total += startPartial(n, n * hertz * stretch, timbre);
    }
    for (int i = 0; i < partials; i++) {
      x[i] *= level / total;
    }
    held = 1;
    gain = 1;
    gainStep = 1;
    scrapeLevel = level * timbre.pickNoise();
  }

  /** Lays a hand on the string. */
  public void damp() {
    gainStep = Math.exp(-SIXTY_DECIBELS / (DAMPED_SECONDS * sampleRate));
  }

  /** Adds the next samples to what the block already holds. */
  public void addTo(float[] block, int offset, int count) {
    for (int i = offset; i < offset + count && partials > 0; i++) {
      block[i] += (float) next();
    }
  }

  /** Returns the partial's amplitude: that of the force on the bridge, falling as 1/n. */
  private double startPartial(int n, double hertz, Timbre timbre) {
    double comb = Math.sin(n * Math.PI * timbre.pluckPosition());
    double softening = Math.hypot(1, hertz / timbre.brightnessHertz());
    double amplitude = Math.max(Math.abs(comb), NODE_FLOOR) / n / softening * varied();
    double loss = 1 + Math.pow(hertz / DOUBLE_LOSS_HERTZ, 1.5);
    double shrink =
        Math.exp(-SIXTY_DECIBELS * loss * varied() / (timbre.sustainSeconds() * sampleRate));
    double angle = 2 * Math.PI * hertz / sampleRate;
    x[n - 1] = Math.copySign(amplitude, comb);
    y[n - 1] = 0;
    turnX[n - 1] = shrink * Math.cos(angle);
    turnY[n - 1] = shrink * Math.sin(angle);
    return amplitude / 2;
  }

  private double next() {
    double sum = 0;
    for (int i = 0; i < partials; i++) {
      double turned = x[i] * turnX[i] - y[i] * turnY[i];
      y[i] = x[i] * turnY[i] + y[i] * turnX[i];
      x[i] = turned;
      sum += y[i];
    }
    int top = partials - 1;
    if (gain * (Math.abs(x[top]) + Math.abs(y[top])) < INAUDIBLE) {
      partials--;
    }
    held = held < INAUDIBLE ? 0 : held * releaseStep;
    gain *= gainStep;
    return gain * (1 - held) * (sum + nextScrape());
  }

  private double nextScrape() {
    if (scrapeLevel < INAUDIBLE) {
      return 0;
    }
    scrapeLevel *= scrapeStep;
    scrape += scrapeSmoothing * (random.nextDouble(-2, 2) - scrape);
    return scrapeLevel * scrape;
  }

  private double varied() {
    return 1 + random.nextDouble(-VARIATION, VARIATION);
  }
}
