package org.strumcheck.pedal.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LetteringTest {
  @Test
  void aTextOfAnyLengthStaysInItsRoomAndAtLeastSixteenPixelsHigh() {
    int room = 60;
    for (Lettering size : Lettering.values()) {
      for (int letters = 1; letters < 20; letters++) {
        Canvas canvas = new Canvas();
        size.write("E".repeat(letters), 0, 0, room, canvas);
        Frame frame = canvas.frame();
        assertThat(IntStream.range(0, Frame.HEIGHT).filter(y -> frame.isLit(0, y)).count())
            .isBetween(16L, (long) size.height());
        for (int y = 0; y < Frame.HEIGHT; y++) {
          int row = y;
          assertThat(IntStream.range(room, Frame.WIDTH).anyMatch(x -> frame.isLit(x, row)))
              .isFalse();
        }
      }
    }
  }
}
