package org.strumcheck.pedal.selftest;

import java.nio.file.Path;
import org.strumcheck.pedal.audio.InputChoice;
import org.strumcheck.pedal.audio.live.AudioSink;
import org.strumcheck.pedal.audio.live.InputStatus;
import org.strumcheck.pedal.audio.live.LiveInput;
import org.strumcheck.pedal.audio.live.LiveOutput;
import org.strumcheck.pedal.audio.timing.Duplex;
import org.strumcheck.pedal.base.Problems;
import org.strumcheck.pedal.system.Health;
import org.strumcheck.pedal.system.Sensors;

/** Runs the self-test where no pedal is running, on an input and output of its own. */
public final class Alone {
  private static final int LOOKS = 200;
  private static final long LOOK_MILLIS = 50;

  private Alone() {}

  public static SelfTest.Report test(InputChoice choice, Path data) throws InterruptedException {
    Duplex duplex = new Duplex(() -> System.nanoTime() / 1e9);
    try (LiveInput input = new LiveInput(new Counter(duplex));
        LiveOutput output = new LiveOutput(duplex, input)) {
      input.choose(choice);
      output.start();
      for (int look = 0; look < LOOKS && input.status().equals(InputStatus.STARTING); look++) {
        Thread.sleep(LOOK_MILLIS);
      }
      Health health = new Health(Sensors.OWN, data, new Problems());
      return new SelfTest(input, output, health, data, Fittings::unchecked).run();
    }
  }

  /** The output opens only while the input's time runs. */
  private record Counter(Duplex duplex) implements AudioSink {
    @Override
    public void begin(int sampleRate) {
      duplex.restart(sampleRate);
    }

    @Override
    public void hear(float[] block, int offset, int count) {
      duplex.advance(count);
    }

    @Override
    public void samplesLost(long count) {
      duplex.advance(count);
    }

    @Override
    public void end() {
      duplex.restart(0);
    }
  }
}
