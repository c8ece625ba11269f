package org.strumcheck.pedal.testing;

import java.util.Collections;
import org.strumcheck.engine.TaughtTake;
import org.strumcheck.engine.event.Imprint;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.teach.HandCorrection;
import org.strumcheck.engine.teach.Learnt;
import org.strumcheck.engine.teach.RegisterOffsets;
import org.strumcheck.engine.teach.Trial;
import org.strumcheck.pedal.store.TakeAudio;

/** Taught takes whose sound does not matter. */
public final class Takes {
  public static final Imprint IMPRINT = new Imprint(ramp(768), ramp(256));

  public static final Learnt<HandCorrection> HAND =
      new Learnt<>(
          new HandCorrection(Collections.nCopies(HandCorrection.NONE.weights().size(), -0.01)),
          new Trial(Trial.Result.BETTER, 40, 31, 38));
  public static final Learnt<RegisterOffsets> NO_GUITAR =
      new Learnt<>(RegisterOffsets.NONE, Trial.TOO_FEW);

  private Takes() {}

  public static TakeAudio audio(String played) {
    float[] samples = new float[(int) (TakeAudio.MOST_SECONDS * TakeAudio.RATE)];
    return new TakeAudio(
        Fretboard.STANDARD, Shape.parse("x32010"), Shape.parse(played), 0, samples);
  }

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
