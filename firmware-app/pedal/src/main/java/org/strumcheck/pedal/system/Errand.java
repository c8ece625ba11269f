package org.strumcheck.pedal.system;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.strumcheck.pedal.base.Problems;

/** Runs an admin verb whose success is that systemd stops this daemon. */
public final class Errand implements AutoCloseable {
  /** Stopping the daemon also kills the waiting systemctl, which then looks like a failure. */
  public static final Duration GRACE = Duration.ofSeconds(5);

  private final Commands commands;
  private final Duration grace;
  private final CountDownLatch stopping = new CountDownLatch(1);

  public Errand(Commands commands, Duration grace) {
    this.commands = commands;
    this.grace = grace;
  }

  /** Returns at once. On a thread of its own, prepares, runs the verb and reports any failure. */
  public void start(Runnable prepare, AdminVerb verb, Consumer<String> failed) {
    Thread thread = new Thread(() -> run(prepare, verb, failed), "admin");
    thread.setDaemon(true);
    thread.start();
  }

  private void run(Runnable prepare, AdminVerb verb, Consumer<String> failed) {
    try {
      prepare.run();
      commands.admin(verb);
    } catch (IOException | UncheckedIOException e) {
      if (!isStopping()) {
        failed.accept(Problems.causeOf(e));
      }
    }
  }

  private boolean isStopping() {
    try {
      return stopping.await(grace.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return true;
    }
  }

  @Override
  public void close() {
    stopping.countDown();
  }
}
