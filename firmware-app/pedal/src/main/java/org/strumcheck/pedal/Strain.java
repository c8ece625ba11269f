package org.strumcheck.pedal;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.function.DoubleSupplier;
import org.strumcheck.pedal.base.Problems;

/** Notices that listening takes longer than the sound lasts. Only the audio thread touches it. */
final class Strain {
  static final String PART = "speed";

  /** Well short of the half second at which the input's buffer overflows. */
  private static final double MOST_BEHIND_SECONDS = 0.2;

  /** After this long without falling behind, everything is tried again. */
  private static final double RELIEF_SECONDS = 60;

  /** Any computer is slow until the JVM has compiled the listener. */
  private static final double WARM_UP_SECONDS = 30;

  private final DoubleSupplier workClock;
  private final Problems problems;
  private double worked = Double.NaN;
  private double heard;
  private double behind;
  private double strainedAt = Double.NEGATIVE_INFINITY;

  Strain(DoubleSupplier workClock, Problems problems) {
    this.workClock = workClock;
    this.problems = problems;
  }

  /** It counts processor time, so that waiting for samples is not taken for work. */
  static Strain ofCallingThread(Problems problems) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    return new Strain(() -> threads.getCurrentThreadCpuTime() / 1e9, problems);
  }

  /** Call with each block's length. Returns whether analyses that are not needed should rest. */
  boolean isHighAfter(double seconds) {
    double now = workClock.getAsDouble();
    behind = Double.isNaN(worked) ? 0 : Math.max(0, behind + now - worked - seconds);
    worked = now;
    heard += seconds;
    if (behind > MOST_BEHIND_SECONDS) {
      behind = 0;
      strainedAt = heard;
      if (heard > WARM_UP_SECONDS) {
        problems.report(
            PART, "The pedal cannot keep up, and listens only for what the drill needs.");
      }
    } else if (heard - strainedAt > 2 * RELIEF_SECONDS) {
      problems.clear(PART);
    }
    return heard - strainedAt < RELIEF_SECONDS;
  }
}
