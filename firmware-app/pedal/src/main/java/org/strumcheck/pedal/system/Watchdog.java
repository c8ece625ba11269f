package org.strumcheck.pedal.system;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.strumcheck.pedal.base.Heartbeat;
import org.strumcheck.pedal.base.Problems;
import org.strumcheck.pedal.base.Worker;

/**
 * Tells systemd that the pedal is ready, and then that it is alive for as long as its loops are.
 */
public final class Watchdog implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Watchdog.class);

  /** A loop that is merely slow may miss several looks before systemd's patience ends. */
  private static final int LOOKS_PER_TIMEOUT = 6;

  private final Consumer<String> systemd;
  private final List<Heartbeat> loops;
  private final long timeoutMicros;
  private final Worker worker;

  /** Without systemd's variables in the environment, it does nothing. */
  public Watchdog(Map<String, String> environment, List<Heartbeat> loops, Problems problems) {
    String socket = environment.getOrDefault("NOTIFY_SOCKET", "");
    String micros = environment.getOrDefault("WATCHDOG_USEC", "");
    this.loops = loops;
    systemd = socket.isEmpty() ? message -> {} : new NotifySocket(socket, problems);
    timeoutMicros = micros.matches("\\d{1,15}") ? Long.parseLong(micros) : 0;
    Duration rest = Duration.ofNanos(timeoutMicros * 1000 / LOOKS_PER_TIMEOUT);
    worker = new Worker("watchdog", rest, this::look, () -> {});
  }

  public void ready() {
    systemd.accept("READY=1");
    if (timeoutMicros > 0) {
      worker.start();
    }
  }

  void look() {
    List<String> stuck = loops.stream().filter(Heartbeat::isStuck).map(Heartbeat::name).toList();
    if (stuck.isEmpty()) {
      systemd.accept("WATCHDOG=1");
    } else {
      LOG.warn("No progress in: {}", stuck);
    }
  }

  @Override
  public void close() {
    worker.close();
    systemd.accept("STOPPING=1");
  }
}
