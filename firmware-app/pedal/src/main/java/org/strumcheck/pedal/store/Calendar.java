package org.strumcheck.pedal.store;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** The best guess at the date, on a computer whose clock may be wrong or may jump. */
final class Calendar {
  /** Older than the program: what a clock that was never set shows. */
  static final LocalDate EARLIEST = LocalDate.of(2025, 1, 1);

  static final LocalDate LATEST = LocalDate.of(2099, 12, 31);

  /** A clock this near a phone's is followed, since unlike the steady one it runs during sleep. */
  private static final Duration NEAR = Duration.ofMinutes(5);

  private final InstantSource system;
  private final DoubleSupplier steady;
  private volatile ZoneId zone = ZoneId.systemDefault();
  private volatile @Nullable Instant steadyZero;
  private volatile boolean set;

  Calendar(InstantSource system, DoubleSupplier steady) {
    this.system = system;
    this.steady = steady;
  }

  /** Seconds on the clock that never jumps. */
  double seconds() {
    return steady.getAsDouble();
  }

  ZoneId zone() {
    return zone;
  }

  void setZone(ZoneId zone) {
    this.zone = zone;
  }

  boolean isSet() {
    return set;
  }

  void set(Instant now) {
    set = true;
    boolean right = Duration.between(now, system.instant()).abs().compareTo(NEAR) < 0;
    steadyZero = right ? null : now.minusMillis(Math.round(1000 * seconds()));
  }

  LocalDate today() {
    return dateAt(seconds());
  }

  LocalDate dateAt(double seconds) {
    Instant zero = steadyZero;
    return LocalDate.ofInstant(
        zero == null
            ? system.instant().plusSeconds(Math.round(seconds - seconds()))
            : zero.plusMillis(Math.round(1000 * seconds)),
        zone);
  }

  /**
   * Makes dates that were noted one after another run forwards and end by today. One that cannot be
   * right takes the date before it, or the first good one.
   */
  static List<LocalDate> inOrder(List<LocalDate> noted, LocalDate today) {
    LocalDate last = today.isBefore(EARLIEST) ? LATEST : today;
    LocalDate latest =
        noted.stream()
            .filter(date -> !date.isBefore(EARLIEST) && !date.isAfter(last))
            .findFirst()
            .orElse(today);
    List<LocalDate> shown = new ArrayList<>();
    for (LocalDate date : noted) {
      if (date.isAfter(latest) && !date.isBefore(EARLIEST) && !date.isAfter(last)) {
        latest = date;
      }
      shown.add(latest);
    }
    return shown;
  }
}
