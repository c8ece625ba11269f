package org.strumcheck.lab.mode;

import java.util.Random;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.lab.corpus.NoteBank;
import org.strumcheck.lab.corpus.Signals;

/** Single-note lines assembled from recorded notes. The corpus has no real bass line. */
public final class Lines {
  private static final int LENGTH = Analysis.samples(9);
  private static final int RELEASE = Analysis.samples(0.02);
  private static final int WIDEST_STEP = 5;

  private Lines() {}

  /** A walk from E2 to E3. */
  public static float[] bass(NoteBank guitar, Random random) {
    return walk(guitar, 40, 52, random.nextDouble(0.25, 0.7), random);
  }

  /** A walk from F3 to G5. */
  public static float[] melody(NoteBank guitar, Random random) {
    return walk(guitar, 53, 79, random.nextDouble(0.15, 0.5), random);
  }

  private static float[] walk(NoteBank guitar, int low, int high, double seconds, Random random) {
    float[] line = new float[LENGTH];
    int length = Analysis.samples(seconds);
    int midi = random.nextInt(low, high + 1);
    for (int at = 0; at + length <= LENGTH; at += length) {
      float[] note = guitar.note(midi, 0, length, random);
      Signals.fadeOut(note, RELEASE);
      Signals.add(line, note, at, Signals.gain(random.nextDouble(-3, 3)));
      midi =
          random.nextInt(Math.max(low, midi - WIDEST_STEP), Math.min(high, midi + WIDEST_STEP) + 1);
    }
    return line;
  }
}
