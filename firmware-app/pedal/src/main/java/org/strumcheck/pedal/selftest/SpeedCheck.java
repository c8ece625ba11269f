package org.strumcheck.pedal.selftest;

import static org.strumcheck.pedal.selftest.Finding.Grade.FAIL;
import static org.strumcheck.pedal.selftest.Finding.Grade.WARN;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Locale;
import org.strumcheck.engine.Listener;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.synth.Strummer;

/** Times a listener of its own on synthesised strums, two a second, in processor time. */
final class SpeedCheck {
  private static final int RATE = 48_000;
  private static final int SECONDS = 3;

  /** The fastest counts, since the JVM compiles during the first ones. */
  private static final int ROUNDS = 4;

  private SpeedCheck() {}

  static Finding measure() {
    Shape shape = Shape.parse("320003");
    Strummer guitar = new Strummer(RATE, 1);
    float[] strums = new float[SECONDS * RATE];
    for (int from = 0; from < strums.length; from += RATE / 2) {
      guitar.strum(shape, Direction.DOWN, Strummer.USUAL_GAP_SECONDS);
      guitar.render(strums, from, RATE / 2);
    }
    Listener listener = new Listener(RATE, ListenerSettings.DEFAULTS, event -> {});
    listener.setTarget(shape);
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long fastest = Long.MAX_VALUE;
    for (int round = 0; round < ROUNDS; round++) {
      long start = threads.getCurrentThreadCpuTime();
      listener.hear(strums, 0, strums.length);
      fastest = Math.min(fastest, threads.getCurrentThreadCpuTime() - start);
    }
    return judge(SECONDS * 1e9 / (double) Math.max(1, fastest));
  }

  static Finding judge(double timesRealTime) {
    return Finding.pass(
            "Speed", String.format(Locale.ROOT, "Listens at %.1f times real time", timesRealTime))
        .unless(
            timesRealTime < 2, WARN, "Fast playing may outrun it. Check the supply and the heat.")
        .unless(
            timesRealTime < 1.2,
            FAIL,
            "It cannot keep up. Check the supply and the heat, or use a Pi 4 or 5.");
  }
}
