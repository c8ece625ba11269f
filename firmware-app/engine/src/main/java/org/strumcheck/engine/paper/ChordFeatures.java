package org.strumcheck.engine.paper;

import java.util.Arrays;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.Fft;
import org.strumcheck.engine.dsp.Windows;

/**
 * A chord as the low end of its whitened spectrum (Mazhar, sections 3.2 to 3.4). For one thread.
 */
public final class ChordFeatures {
  /** Pick and thumb differ most in the attack, so it is left out. */
  static final double TRANSIENT_SECONDS = 0.25;

  private static final double WINDOW_SECONDS = 0.25;

  /** A clip of this length gives the method all that it uses. */
  public static final double CLIP_SECONDS = TRANSIENT_SECONDS + WINDOW_SECONDS;

  private final Whitening whitening;
  private final Fft fft;
  private final float[] window;
  private final float[] noWindow;
  private final int bins;

  public ChordFeatures(ChordParameters parameters) {
    int size = PaperRate.fftSize(parameters.dftLength());
    int length =
        Math.min(Analysis.samples(WINDOW_SECONDS), PaperRate.scaled(parameters.dftLength()));
    whitening = parameters.whitening();
    fft = new Fft(size);
    window = Windows.hann(length);
    noWindow = new float[length];
    Arrays.fill(noWindow, 1);
    bins = (int) (parameters.maxHertz() * size / Analysis.RATE);
  }

  /** How many samples are analysed, and so the shortest clip that has features. */
  public int frameLength() {
    return window.length;
  }

  /** The feature vector of a clip that starts at the stroke. */
  public float[] of(float[] clip) {
    return magnitudeSpectrum(whitening.inTime(windowedAtUnitLevel(skipTransient(clip))));
  }

  /** Where the next stroke cuts the clip short, as much is skipped as can be spared. */
  private float[] skipTransient(float[] clip) {
    if (clip.length < window.length) {
      throw new IllegalArgumentException(
          "A chord needs " + window.length + " samples, not " + clip.length);
    }
    int skipped = Math.min(Analysis.samples(TRANSIENT_SECONDS), clip.length - window.length);
    return Arrays.copyOfRange(clip, skipped, skipped + window.length);
  }

  /** The Euclidean and city-block distances would otherwise measure loudness. */
  private float[] windowedAtUnitLevel(float[] frame) {
    double energy = 0;
    for (int i = 0; i < frame.length; i++) {
      frame[i] *= window[i];
      energy += (double) frame[i] * frame[i];
    }
    double gain = energy == 0 ? 0 : 1 / Math.sqrt(energy);
    for (int i = 0; i < frame.length; i++) {
      frame[i] = (float) (gain * frame[i]);
    }
    return frame;
  }

  private float[] magnitudeSpectrum(float[] frame) {
    fft.transform(frame, 0, noWindow);
    float[] features = new float[bins];
    for (int bin = 0; bin < bins; bin++) {
      features[bin] = (float) whitening.inFrequency(Math.sqrt(fft.power(bin)));
    }
    return features;
  }
}
