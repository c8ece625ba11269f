package org.strumcheck.pedal.base;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** A named thread that takes a step, rests, and repeats until it is closed. */
public final class Worker implements AutoCloseable {
  /** A part that is stuck in a driver must not keep the pedal from stopping. */
  private static final long CLOSING_MILLIS = 2000;

  private final Thread thread;
  private volatile boolean closed;

  /** The thread runs {@code finish} last, so that whatever it opened is closed by it too. */
  public Worker(String name, Duration rest, Runnable step, Runnable finish) {
    thread =
        new Thread(
            () -> {
              try {
                while (!closed) {
                  step.run();
                  LockSupport.parkNanos(rest.toNanos());
                }
              } finally {
                finish.run();
              }
            },
            name);
    thread.setDaemon(true);
  }

  public void start() {
    thread.start();
  }

  /** Cuts the rest short. It takes no lock, so even the audio thread may call it. */
  public void wake() {
    LockSupport.unpark(thread);
  }

  @Override
  public void close() {
    closed = true;
    wake();
    try {
      thread.join(CLOSING_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
