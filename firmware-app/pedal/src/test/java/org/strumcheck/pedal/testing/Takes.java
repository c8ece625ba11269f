package org.strumcheck.pedal.testing;

import org.strumcheck.engine.TaughtTake;
import org.strumcheck.engine.event.Imprint;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Shape;

/** Taught takes whose sound does not matter. */
public final class Takes {
  public static final Imprint IMPRINT = new Imprint(ramp(768), ramp(256));

  private Takes() {}

  public static TaughtTake of(String shape) {
    return new TaughtTake(Fretboard.STANDARD, Shape.parse(shape), IMPRINT);
  }

  private static float[] ramp(int length) {
    float[] ramp = new float[length];
    for (int i = 0; i < length; i++) {
      ramp[i] = (float) i / length;
    }
    return ramp;
  }
}
