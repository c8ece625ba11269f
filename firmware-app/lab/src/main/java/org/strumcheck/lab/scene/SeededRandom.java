package org.strumcheck.lab.scene;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** Seeded chance, in the words that the scenes need. */
public final class SeededRandom extends Random {
  private static final long serialVersionUID = 1;
  private long state;

  public SeededRandom(long seed) {
    super(0);
    state = new SplittableRandom(seed).nextLong();
  }

  /** A plain congruential step: Random's own is atomic, and too slow for making noise. */
  @Override
  protected int next(int bits) {
    state = state * 6364136223846793005L + 1442695040888963407L;
    return (int) (state >>> (64 - bits));
  }

  public boolean chance(double probability) {
    return nextDouble() < probability;
  }

  public double between(double least, double most) {
    return least + (most - least) * nextDouble();
  }

  /** Every doubling is as likely as any other. */
  public double ratio(double least, double most) {
    return least * Math.pow(most / least, nextDouble());
  }

  public double around(double mean, double deviation) {
    return mean + deviation * nextGaussian();
  }

  public <T> T pick(List<T> choices) {
    return choices.get(nextInt(choices.size()));
  }

  /** White noise with an RMS of about 1. */
  float[] noise(int length) {
    float[] noise = new float[length];
    for (int i = 0; i < length; i++) {
      noise[i] = next(32) * (1.73f / Integer.MAX_VALUE);
    }
    return noise;
  }
}
