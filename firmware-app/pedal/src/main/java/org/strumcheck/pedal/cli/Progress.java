package org.strumcheck.pedal.cli;

import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** Says how far a long job has got. Whole lines, since they mix with results and go into logs. */
final class Progress {
  private static final long INTERVAL_NANOS = TimeUnit.SECONDS.toNanos(3);

  private final PrintWriter err;
  private final int files;
  private final LongSupplier nanoTime;
  private long lastShown;
  private int file;

  Progress(PrintWriter err, int files, LongSupplier nanoTime) {
    this.err = err;
    this.files = files;
    this.nanoTime = nanoTime;
    lastShown = nanoTime.getAsLong();
  }

  void nextFile() {
    file++;
  }

  /** Takes the share of the current file that has been heard. */
  void update(double share) {
    long now = nanoTime.getAsLong();
    if (now - lastShown >= INTERVAL_NANOS) {
      lastShown = now;
      int percent = (int) (100 * (file - 1 + share) / files);
      err.println(
          "Analysed " + percent + "%" + (files > 1 ? ", file " + file + " of " + files : ""));
    }
  }
}
