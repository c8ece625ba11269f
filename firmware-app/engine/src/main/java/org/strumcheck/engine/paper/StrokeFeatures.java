package org.strumcheck.engine.paper;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What Barbancho and others measure of a stroke, and what they give their classifiers. */
public final class StrokeFeatures {
  /** A classifier needs a fixed length, so any number of notes is stretched to a guitar's six. */
  private static final int CENTROIDS = 6;

  /** The order of the notes shows only at the very beginning: here, the first 58 ms. */
  private static final int MFCC_WINDOWS = 4;

  private final Spectrogram spectrogram;
  private final PlayedNotes notes;

  /** Analyses a clip that starts just before the stroke. */
  public StrokeFeatures(float[] clip) {
    spectrogram = new Spectrogram(clip);
    notes = PlayedNotes.find(ChangeFunction.of(spectrogram));
  }

  public int noteCount() {
    return notes.count();
  }

  /** Null if only one note was found. */
  public @Nullable Double notesPerSecond() {
    return notes.notesPerSecond();
  }

  /** The features that an method classifies. */
  public double[] of(DirectionMethod method) {
    boolean cepstral = method == DirectionMethod.MFCC_FISHER || method == DirectionMethod.MFCC_SVM;
    return cepstral ? mfccs() : centroidsWithEstimatedDelays();
  }

  /** The paper's SPCs-ED, in hertz. */
  public double[] centroidsWithEstimatedDelays() {
    return centroidsIn(notes.windows());
  }

  /** The paper's SPCs-KD, in hertz, for notes known to start at these seconds into the clip. */
  public double[] centroidsWithKnownDelays(List<Double> onsets) {
    if (onsets.isEmpty()) {
      throw new IllegalArgumentException("A stroke has at least one onset");
    }
    return centroidsIn(onsets.stream().map(spectrogram::windowAt).toList());
  }

  /** The paper's baseline. */
  public double[] mfccs() {
    int windows = Math.min(MFCC_WINDOWS, spectrogram.windows());
    double[] mean = new double[Mfcc.COEFFICIENTS];
    for (int m = 0; m < windows; m++) {
      double[] cepstrum = Mfcc.of(spectrogram.psd(m));
      Arrays.setAll(mean, c -> mean[c] + cepstrum[c] / windows);
    }
    return mean;
  }

  private double[] centroidsIn(List<Integer> windows) {
    return stretched(
        windows.stream().mapToDouble(m -> spectralCentroid(spectrogram.psd(m))).toArray());
  }

  /** Equation 8. */
  private static double spectralCentroid(double[] psd) {
    double moment =
        IntStream.range(0, psd.length).mapToDouble(k -> Spectrogram.hertzOf(k) * psd[k]).sum();
    return moment / Arrays.stream(psd).sum();
  }

  private static double[] stretched(double[] values) {
    double[] stretched = new double[CENTROIDS];
    for (int i = 0; i < CENTROIDS; i++) {
      double position = i * (values.length - 1.0) / (CENTROIDS - 1);
      double below = values[(int) position];
      stretched[i] = below + (position % 1) * (values[(int) Math.ceil(position)] - below);
    }
    return stretched;
  }
}
