package org.strumcheck.lab.scene;

import java.util.function.DoubleUnaryOperator;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.Resampler;

/** Plays a recorded note at a changing speed, so that its pitch follows a known curve. */
public final class Replay {
  private static final int OVERSAMPLING = 4;

  private Replay() {}

  /** {@code length} samples of the note, moved by so many semitones at each of its seconds. */
  public static float[] of(float[] note, int length, DoubleUnaryOperator semitones) {
    float[] fine = Resampler.convert(note, Analysis.RATE, OVERSAMPLING * Analysis.RATE);
    float[] audio = new float[length];
    double position = 0;
    for (int i = 0; i < length && position < fine.length - 1; i++) {
      int whole = (int) position;
      audio[i] = (float) (fine[whole] + (position - whole) * (fine[whole + 1] - fine[whole]));
      position += OVERSAMPLING * Math.pow(2, semitones.applyAsDouble(Analysis.seconds(i)) / 12);
    }
    return audio;
  }

  /** From 0 to 1, as smoothly as a finger bends a string. */
  public static double ease(double progress) {
    return (1 - Math.cos(Math.PI * Math.max(0, Math.min(1, progress)))) / 2;
  }
}
