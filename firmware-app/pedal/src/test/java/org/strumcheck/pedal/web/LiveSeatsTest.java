package org.strumcheck.pedal.web;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class LiveSeatsTest {
  private double now;

  @Test
  void onlyASeatThatWasNeverTakenLapses() {
    LiveSeats seats = new LiveSeats(() -> now);
    for (int i = 1; i < LiveSeats.MOST; i++) {
      seats.take(seats.reserve());
    }
    seats.reserve();
    assertThatThrownBy(seats::reserve).hasMessageContaining("16 pages");
    now += LiveSeats.HELD_SECONDS + 1;
    seats.reserve();
    assertThatThrownBy(seats::reserve).hasMessageContaining("16 pages");
  }
}
