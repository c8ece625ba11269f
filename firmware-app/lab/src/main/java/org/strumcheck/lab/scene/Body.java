package org.strumcheck.lab.scene;

import java.util.List;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.lab.corpus.Signals;

/** An acoustic guitar's air and top, which boom at their own pitches whichever string is struck. */
final class Body {
  private static final double RING_TIME_CONSTANTS = 5;

  private final float[] boom;

  Body(SeededRandom random) {
    double air = random.ratio(85, 125);
    double seconds = random.ratio(0.025, 0.11);
    boom = new float[Analysis.samples(RING_TIME_CONSTANTS * seconds)];
    for (double hertz :
        List.of(air, air * random.between(1.7, 2.3), air * random.between(3.2, 4.6))) {
      double level = random.ratio(0.3, 1);
      double decay = Analysis.RATE * seconds * Math.pow(air / hertz, 0.7);
      for (int i = 0; i < boom.length; i++) {
        boom[i] +=
            (float)
                (level * Math.exp(-i / decay) * Math.sin(2 * Math.PI * hertz * i / Analysis.RATE));
      }
    }
  }

  void knock(float[] audio, double time, double level) {
    Signals.add(audio, boom, Analysis.samples(time), level);
  }
}
