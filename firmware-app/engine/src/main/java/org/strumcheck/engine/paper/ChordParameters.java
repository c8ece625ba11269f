package org.strumcheck.engine.paper;

import org.strumcheck.engine.dsp.Analysis;

/**
 * What Mazhar varies in chapter 5.
 *
 * @param maxHertz the top of the feature vector, his f-max
 * @param dftLength in samples at 44.1 kHz, as in his tables
 * @param neighbours the k of k-NN
 */
public record ChordParameters(
    Whitening whitening, double maxHertz, int dftLength, Distance distance, int neighbours) {
  /** The best values of section 5.2. */
  public static final ChordParameters LPC =
      new ChordParameters(new Whitening.Lpc(19), 1000, 8192, Distance.COSINE, 15);

  /** The best values of section 5.3. */
  public static final ChordParameters PHAT =
      new ChordParameters(new Whitening.Phat(0.5), 3000, 8192, Distance.COSINE, 13);

  public ChordParameters {
    if (!(maxHertz >= 200 && maxHertz <= Analysis.RATE / 2.0)) {
      throw new IllegalArgumentException("f-max must be from 200 to 8000 Hz, not " + maxHertz);
    }
    if (dftLength < 512 || dftLength > 65_536) {
      throw new IllegalArgumentException(
          "The DFT length must be from 512 to 65536, not " + dftLength);
    }
    if (neighbours < 1) {
      throw new IllegalArgumentException("k must be at least 1, not " + neighbours);
    }
  }

  public ChordParameters withWhitening(Whitening whitening) {
    return new ChordParameters(whitening, maxHertz, dftLength, distance, neighbours);
  }

  public ChordParameters withMaxHertz(double maxHertz) {
    return new ChordParameters(whitening, maxHertz, dftLength, distance, neighbours);
  }

  public ChordParameters withDftLength(int dftLength) {
    return new ChordParameters(whitening, maxHertz, dftLength, distance, neighbours);
  }

  public ChordParameters withDistance(Distance distance) {
    return new ChordParameters(whitening, maxHertz, dftLength, distance, neighbours);
  }
}
