package org.strumcheck.engine.dsp;

/** Power spectra of stretches of a stream's recent past, through a Hann window. */
public final class Spectrum {
  private final Fft fft;
  private final float[] samples;
  private final float[] window;
  private final float[] power;
  private int length;

  public Spectrum(int fftSize) {
    fft = new Fft(fftSize);
    samples = new float[fftSize];
    window = new float[fftSize];
    power = new float[fft.bins()];
  }

  /**
   * Analyses the {@code length} samples before position {@code end}. A steady sine has the same
   * power at any length. The result is overwritten by the next call.
   */
  public float[] analyse(SampleHistory history, long end, int length) {
    if (length != this.length) {
      shapeWindow(length);
    }
    history.copy(end - length, samples, length);
    fft.transform(samples, 0, window, length);
    fft.power(power);
    return power;
  }

  /** The complex spectrum behind the last result. */
  public Fft complex() {
    return fft;
  }

  /** Lengths change with every stroke, so the cosine comes from a cheap recurrence. */
  private void shapeWindow(int newLength) {
    length = newLength;
    double twiceCosine = 2 * Math.cos(2 * Math.PI / length);
    double previous = twiceCosine / 2;
    double cosine = 1;
    for (int i = 0; i < length; i++) {
      window[i] = (float) (2 * (1 - cosine) / length);
      double next = twiceCosine * cosine - previous;
      previous = cosine;
      cosine = next;
    }
  }
}
