package org.strumcheck.pedal.system;

import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.base.Problems;
import org.strumcheck.pedal.base.Version;

/** Keeps an eye on power, heat and disk space. */
public final class Health {
  /** The Pi's driver polls every two seconds, so no dip is missed. */
  public static final Duration INTERVAL = Duration.ofSeconds(1);

  /** A Pi slows down from 80 °C. The gap keeps the warning from flickering. */
  public static final double HOT_CELSIUS = 80;

  private static final double COOLED_CELSIUS = 75;

  /** Dips come in bursts, and one warning should cover a burst. */
  private static final int STEADY_LOOKS = 60;

  private static final long MEGABYTE = 1_000_000;

  /** Room for the largest database and its journal. */
  public static final long LOW_MEGABYTES = 50;

  /**
   * The computer's part of the diagnostics. What cannot be measured is null.
   *
   * @param load the processes that wanted a core, averaged over a minute
   * @param powerDips how often the supply has sagged since the daemon started
   */
  public record Report(
      String version,
      String java,
      String system,
      @Nullable String model,
      long uptimeSeconds,
      int cores,
      @Nullable Double load,
      long heapMegabytes,
      long freeMegabytes,
      @Nullable Double celsius,
      @Nullable Boolean underVoltage,
      int powerDips) {}

  private final Sensors sensors;
  private final Path data;
  private final Problems problems;
  private int steadyLooks = STEADY_LOOKS;
  private int dips;

  public Health(Sensors sensors, Path data, Problems problems) {
    this.sensors = sensors;
    this.data = data;
    this.problems = problems;
  }

  public synchronized void look() {
    if (sensors.underVoltage().orElse(false)) {
      dips += steadyLooks > 0 ? 1 : 0;
      steadyLooks = 0;
      problems.report(
          "power", "The power supply is too weak. Use a stronger one, or a shorter cable.");
    } else if (steadyLooks < STEADY_LOOKS) {
      steadyLooks++;
    } else {
      problems.clear("power");
    }
    double celsius = sensors.celsius().orElse(0.0);
    // Other computers run hotter than a Pi by design, and have no device tree.
    if (celsius >= HOT_CELSIUS && sensors.model().isPresent()) {
      problems.report("heat", "The pedal is too hot, and may miss notes. Give it some air.");
    } else if (celsius < COOLED_CELSIUS) {
      problems.clear("heat");
    }
    if (Files.isDirectory(data) && freeMegabytes() < LOW_MEGABYTES) {
      problems.report("disk", "The disk is almost full. Save a backup in Settings.");
    } else {
      problems.clear("disk");
    }
  }

  public synchronized Report report() {
    Runtime runtime = Runtime.getRuntime();
    double load = ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage();
    return new Report(
        Version.running(),
        Runtime.version().toString(),
        String.join(
            " ",
            System.getProperty("os.name"),
            System.getProperty("os.version"),
            System.getProperty("os.arch")),
        sensors.model().orElse(null),
        Duration.ofMillis(ManagementFactory.getRuntimeMXBean().getUptime()).toSeconds(),
        runtime.availableProcessors(),
        load < 0 ? null : load,
        (runtime.totalMemory() - runtime.freeMemory()) / MEGABYTE,
        freeMegabytes(),
        sensors.celsius().orElse(null),
        sensors.underVoltage().orElse(null),
        dips);
  }

  private long freeMegabytes() {
    return data.toFile().getUsableSpace() / MEGABYTE;
  }
}
