package org.strumcheck.pedal.panel.oled;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.canvas.Frame;

class OledDriverTest {
  private static Canvas noise(long seed) {
    Random random = new Random(seed);
    Canvas canvas = new Canvas();
    for (int i = 0; i < 4000; i++) {
      canvas.set(random.nextInt(Frame.WIDTH), random.nextInt(Frame.HEIGHT), true);
    }
    return canvas;
  }

  @ParameterizedTest
  @EnumSource(names = {"SSD1306", "SH1106"})
  void theGlassShowsEachFrameAndGoesDarkOnClosing(DisplayType type) throws IOException {
    EmulatedOled oled = new EmulatedOled(type);
    try (OledDriver driver = new OledDriver(oled, type, false, 4)) {
      for (long seed = 0; seed < 3; seed++) {
        driver.show(noise(seed).frame());
        driver.refresh();
        assertThat(oled.glass()).isEqualTo(noise(seed).frame());
      }
    }
    assertThat(oled.glass()).isEqualTo(new Canvas().frame());
  }

  @ParameterizedTest
  @EnumSource(names = {"SSD1306", "SH1106"})
  void aDisplayThatLostPowerUnnoticedIsMendedByEightRefreshes(DisplayType type) throws IOException {
    EmulatedOled oled = new EmulatedOled(type);
    Canvas canvas = new Canvas();
    canvas.set(3, 5, true);
    try (OledDriver driver = new OledDriver(oled, type, false, OledDriver.BRIGHTEST)) {
      driver.show(canvas.frame());
      oled.setConnected(false);
      oled.setConnected(true);
      assertThat(oled.glass()).isNotEqualTo(canvas.frame());
      for (int page = 0; page < Frame.PAGES; page++) {
        driver.refresh();
      }
      assertThat(oled.glass()).isEqualTo(canvas.frame());
    }
  }

  @Test
  void onlyChangedPagesAreSent() throws IOException {
    EmulatedOled oled = new EmulatedOled(DisplayType.SSD1306);
    OledDriver driver = new OledDriver(oled, DisplayType.SSD1306, false, 4);
    Canvas canvas = noise(1);
    driver.show(canvas.frame());
    canvas.invert(40, 20, 1, 1);
    driver.show(canvas.frame());

    assertThat(oled.dataBytes()).isEqualTo(1024 + 128);
    assertThat(oled.glass()).isEqualTo(canvas.frame());
  }

  @ParameterizedTest
  @EnumSource(names = {"SSD1306", "SH1106"})
  void aDisplayMountedUpsideDownIsTurnedRoundAndCanBeDimmed(DisplayType type) throws IOException {
    EmulatedOled oled = new EmulatedOled(type);
    Canvas drawn = new Canvas();
    drawn.fill(0, 0, 5, 3);
    Canvas turned = new Canvas();
    turned.fill(Frame.WIDTH - 5, Frame.HEIGHT - 3, 5, 3);
    try (OledDriver driver = new OledDriver(oled, type, true, 1)) {
      driver.show(drawn.frame());
      assertThat(oled.glass()).isEqualTo(turned.frame());
      assertThat(oled.contrast).isOne();
    }
  }
}
