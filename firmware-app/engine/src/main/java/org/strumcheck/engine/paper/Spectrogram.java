package org.strumcheck.engine.paper;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.Fft;
import org.strumcheck.engine.dsp.Windows;

/** The power spectra of a stroke, from its first attack on (Barbancho and others, section 2). */
final class Spectrogram {
  private static final int WINDOW = PaperRate.scaled(1024);
  private static final int HOP = PaperRate.scaled(512);
  private static final int DFT_SIZE = PaperRate.fftSize(4096);

  static final int BINS = DFT_SIZE / 2;

  /** The stroke begins where the clip first comes within 26 dB of its peak. */
  private static final double ATTACK_SHARE = 0.05;

  /** Keeps the logarithm of digital silence finite. */
  private static final double FLOOR = 1e-12;

  private final double[][] psd;
  private final int attack;

  /** Equation 1 scales logarithms, and so depends on level: the clip's peak is taken as 1. */
  Spectrogram(float[] clip) {
    double peak =
        IntStream.range(0, clip.length).mapToDouble(i -> Math.abs(clip[i])).max().orElse(0);
    attack =
        IntStream.range(0, clip.length)
            .filter(i -> Math.abs(clip[i]) > ATTACK_SHARE * peak)
            .findFirst()
            .orElse(0);
    float[] stroke = new float[Math.max(WINDOW, clip.length - attack)];
    for (int i = attack; i < clip.length && peak > 0; i++) {
      stroke[i - attack] = (float) (clip[i] / peak);
    }
    Fft fft = new Fft(DFT_SIZE);
    float[] hamming = Windows.hamming(WINDOW);
    psd = new double[1 + (stroke.length - WINDOW) / HOP][BINS];
    for (int m = 0; m < psd.length; m++) {
      fft.transform(stroke, m * HOP, hamming);
      Arrays.setAll(psd[m], bin -> FLOOR + fft.power(bin) / (double) Analysis.RATE / WINDOW);
    }
  }

  int windows() {
    return psd.length;
  }

  double[] psd(int window) {
    return psd[window];
  }

  /** The paper's L. */
  double[] decibels(int window) {
    return Arrays.stream(psd[window]).map(power -> 10 * Math.log10(power)).toArray();
  }

  /** The window whose middle is nearest to a time in the clip. */
  int windowAt(double seconds) {
    long nearest = Math.round((seconds * Analysis.RATE - attack - WINDOW / 2.0) / HOP);
    return (int) Math.max(0, Math.min(psd.length - 1, nearest));
  }

  /** From the first attack to the middle of a window. */
  static double delayOf(int window) {
    return Analysis.seconds((long) window * HOP + WINDOW / 2);
  }

  static double hertzOf(int bin) {
    return (double) bin * Analysis.RATE / DFT_SIZE;
  }
}
