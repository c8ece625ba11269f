package org.strumcheck.engine.dsp;

import java.util.Arrays;
import org.jtransforms.fft.FloatFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** A real FFT of one power-of-two size. It keeps its last result and allocates nothing. */
public final class Fft {
  static {
    // JTransforms otherwise starts threads and allocates for large sizes.
    ConcurrencyUtils.setNumberOfThreads(1);
  }

  private final FloatFFT_1D transform;
  private final float[] packed;

  public Fft(int size) {
    if (Integer.bitCount(size) != 1) {
      throw new IllegalArgumentException("The size must be a power of two, not " + size);
    }
    transform = new FloatFFT_1D(size);
    packed = new float[size];
  }

  /** The number of bins: from 0 Hz up to, but not including, half the sample rate. */
  public int bins() {
    return packed.length / 2;
  }

  /** Transforms {@code window.length} samples from {@code offset}, padded with zeros. */
  public void transform(float[] samples, int offset, float[] window) {
    transform(samples, offset, window, window.length);
  }

  /** The same with only the first {@code length} values of the window. */
  public void transform(float[] samples, int offset, float[] window, int length) {
    System.arraycopy(samples, offset, packed, 0, length);
    for (int i = 0; i < length; i++) {
      packed[i] *= window[i];
    }
    Arrays.fill(packed, length, packed.length, 0);
    transform.realForward(packed);
    packed[1] = 0; // JTransforms keeps the Nyquist bin here.
  }

  public float real(int bin) {
    return packed[2 * bin];
  }

  public float imaginary(int bin) {
    return packed[2 * bin + 1];
  }

  public float power(int bin) {
    return real(bin) * real(bin) + imaginary(bin) * imaginary(bin);
  }

  /** Fills {@code power} with the squared magnitudes of the lowest bins. */
  public void power(float[] power) {
    for (int bin = 0; bin < power.length; bin++) {
      power[bin] = power(bin);
    }
  }
}
