package org.strumcheck.pedal.audio.live;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.strumcheck.pedal.audio.timing.Duplex;
import org.strumcheck.pedal.audio.timing.StreamTime;
import org.strumcheck.pedal.base.Worker;

/**
 * The output thread. It plays a {@link Duplex}'s sound on the interface that is being listened to,
 * and holds that output only while there is a sound. The input never waits for it.
 */
public final class LiveOutput implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(LiveOutput.class);

  /** No divisor of a driver's period, so that some polls fall just after its position has moved. */
  private static final Duration POLL = Duration.ofMillis(3);

  private static final Duration IDLE_REST = Duration.ofMillis(50);
  private static final double RETRY_SECONDS = 1;

  private static final int PROBE_LOOKS = 60;

  private final Duplex duplex;
  private final OwnSound ownSound;
  private final Supplier<Optional<Soundcard>> card;
  private final Worker worker = new Worker("output", POLL, this::stepOrRest, this::closeLine);
  private @Nullable OutputLine line;
  private volatile boolean probing;
  private volatile double grantedSeconds;
  private long stream;
  private double retryAt;

  public LiveOutput(Duplex duplex, LiveInput input) {
    this(duplex, input::card, input.ownSound());
  }

  LiveOutput(Duplex duplex, Supplier<Optional<Soundcard>> card, OwnSound ownSound) {
    this.ownSound = ownSound;
    this.duplex = duplex;
    this.card = card;
  }

  public void start() {
    worker.start();
  }

  /** Opens the output, in silence if it was idle. Gives its buffer in seconds, if it opens. */
  public OptionalDouble probe() throws InterruptedException {
    probing = true;
    try {
      for (int look = 0; look < PROBE_LOOKS && card.get().isPresent(); look++) {
        double granted = grantedSeconds;
        if (granted > 0) {
          return OptionalDouble.of(granted);
        }
        Thread.sleep(IDLE_REST.toMillis());
      }
      return OptionalDouble.empty();
    } finally {
      probing = false;
    }
  }

  private void stepOrRest() {
    step();
    if (line == null) {
      LockSupport.parkNanos(IDLE_REST.toNanos());
    }
  }

  void step() {
    StreamTime time = duplex.time();
    if (time.stream() != stream || !time.isRunning() || !(duplex.hasSound() || probing)) {
      closeLine();
      stream = time.stream();
      retryAt = 0;
      duplex.report(time.isRunning() ? Duplex.Output.IDLE : Duplex.Output.MISSING);
    } else if (line != null || time.now() >= retryAt) {
      boolean playing = play(time.sampleRate());
      if (!playing) {
        closeLine();
        retryAt = time.now() + RETRY_SECONDS;
      }
      duplex.report(playing ? Duplex.Output.PLAYING : Duplex.Output.MISSING);
    }
    grantedSeconds = line == null ? 0 : line.grantedSeconds();
  }

  private boolean play(int sampleRate) {
    try {
      if (line == null) {
        line = card.get().flatMap(found -> OutputLine.open(found, sampleRate)).orElse(null);
      }
      return line != null && line.fill(duplex, ownSound);
    } catch (RuntimeException e) {
      if (duplex.output() != Duplex.Output.MISSING) {
        LOG.error("Playing failed and is starting again", e);
      }
      return false;
    }
  }

  private void closeLine() {
    if (line != null) {
      line.close();
      line = null;
    }
  }

  @Override
  public void close() {
    worker.close();
  }
}
