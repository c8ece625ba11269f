package org.strumcheck.pedal.audio.live;

import java.io.IOException;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.audio.live.InputStatus.State;

/** Passes a source's samples to a sink in blocks, and keeps the input's status up to date. */
final class BlockPump {
  /** 5 ms: a block's length adds straight to the delay of every answer. */
  static final int BLOCKS_PER_SECOND = 200;

  private static final int BLOCKS_PER_STATUS = 10;

  private final AudioSink sink;
  private volatile InputStatus status = InputStatus.STARTING;
  private volatile @Nullable Excerpt excerpt;
  private long lostSamples;

  BlockPump(AudioSink sink) {
    this.sink = sink;
  }

  /** Any thread may ask. */
  InputStatus status() {
    return status;
  }

  /**
   * Returns true if the source ended, and false if it was given up.
   *
   * @param goesOn asked after each block, with that block's number from 0
   */
  boolean run(Source source, LongPredicate goesOn) throws IOException {
    float[] block = new float[source.sampleRate() / BLOCKS_PER_SECOND];
    LevelMeter meter = new LevelMeter(source.sampleRate());
    int count = source.read(block);
    sink.begin(source.sampleRate());
    try {
      for (long blocks = 0; count > 0; blocks++) {
        pass(block, count, source.lostBeforeBlock());
        meter.measure(block, count);
        if (blocks % BLOCKS_PER_STATUS == 0) {
          publish(source, meter);
        }
        if (!goesOn.test(blocks)) {
          return false;
        }
        count = source.read(block);
      }
    } finally {
      sink.end();
    }
    idle(State.ENDED, source.name() + " has ended");
    return true;
  }

  void copyTo(@Nullable Excerpt wanted) {
    excerpt = wanted;
  }

  void idle(State state, String message) {
    status = InputStatus.idle(state, message, lostSamples);
  }

  static String describe(Source source) {
    return source instanceof DemoSource
        ? "Demo: a simulated guitarist"
        : "Listening to " + source.name();
  }

  private void pass(float[] block, int count, long lost) {
    if (lost > 0) {
      lostSamples += lost;
      sink.samplesLost(lost);
    }
    Excerpt wanted = excerpt;
    if (wanted != null) {
      wanted.add(block, count);
    }
    sink.hear(block, 0, count);
  }

  private void publish(Source source, LevelMeter meter) {
    String message =
        meter.clipping()
            ? "Clipping: turn the gain down"
            : meter.noSignal() ? "No signal from " + source.name() : describe(source);
    status =
        new InputStatus(
            State.LISTENING,
            source.name(),
            message,
            source instanceof DemoSource,
            source.sampleRate(),
            source.channels(),
            source.channel(),
            meter.levelDb(),
            meter.noSignal(),
            meter.clipping(),
            lostSamples);
  }
}
