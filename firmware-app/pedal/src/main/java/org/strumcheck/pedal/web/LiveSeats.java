package org.strumcheck.pedal.web;

import io.javalin.http.TooManyRequestsResponse;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleSupplier;

/** Counts live connections from the moment they are let in, which is before they open. */
final class LiveSeats {
  /** Each costs a Pi Zero a message every 40 ms. */
  static final int MOST = 16;

  /** Nothing tells of a handshake that fails after it was let in, so its seat lapses. */
  static final double HELD_SECONDS = 10;

  private final DoubleSupplier clock;
  private final Map<Long, Double> heldUntil = new HashMap<>();
  private long issued;

  LiveSeats(DoubleSupplier clock) {
    this.clock = clock;
  }

  /** Returns the seat's number, or throws if none is free. */
  synchronized long reserve() {
    double now = clock.getAsDouble();
    heldUntil.values().removeIf(until -> until < now);
    if (heldUntil.size() >= MOST) {
      throw new TooManyRequestsResponse(
          "The pedal already has " + MOST + " pages open. Close one of them");
    }
    heldUntil.put(++issued, now + HELD_SECONDS);
    return issued;
  }

  synchronized void take(long seat) {
    heldUntil.put(seat, Double.POSITIVE_INFINITY);
  }

  synchronized void leave(long seat) {
    heldUntil.remove(seat);
  }
}
