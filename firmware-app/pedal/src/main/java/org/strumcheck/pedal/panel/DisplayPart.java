package org.strumcheck.pedal.panel;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.panel.oled.DisplayType;
import org.strumcheck.pedal.panel.oled.OledDriver;
import org.strumcheck.pedal.panel.screen.Notice;
import org.strumcheck.pedal.store.Setting;
import org.strumcheck.pedal.store.Settings;

/** The OLED. When frames come faster than the bus can carry them, it skips to the latest. */
final class DisplayPart implements Part {
  /** Each refresh holds the bus for 15 ms, and eight of them mend the whole picture. */
  private static final double REFRESH_SECONDS = 0.25;

  private final Hardware hardware;
  private @Nullable OledDriver driver;
  private double refreshAt = Double.NEGATIVE_INFINITY;

  DisplayPart(Hardware hardware) {
    this.hardware = hardware;
  }

  @Override
  public List<Setting<?>> wiring() {
    return List.of(
        WiringSettings.DISPLAY,
        WiringSettings.BUS,
        WiringSettings.ADDRESS,
        WiringSettings.ROTATION,
        WiringSettings.BRIGHTNESS);
  }

  @Override
  public void open(Settings settings) throws IOException {
    DisplayType type = settings.get(WiringSettings.DISPLAY);
    if (type != DisplayType.NONE) {
      driver =
          new OledDriver(
              hardware.openI2c(
                  settings.get(WiringSettings.BUS), settings.get(WiringSettings.ADDRESS)),
              type,
              settings.get(WiringSettings.ROTATION) != 0,
              settings.get(WiringSettings.BRIGHTNESS));
    }
  }

  @Override
  public void update(PanelState state, double now) throws IOException {
    if (driver == null) {
      return;
    }
    driver.show(state.frame());
    Notice notice = state.notice();
    driver.stayLit(notice != null && notice.kind() == Notice.Kind.FAREWELL);
    if (now >= refreshAt) {
      driver.refresh();
      refreshAt = now + REFRESH_SECONDS;
    }
  }

  @Override
  public String complaint() {
    return "The display does not answer (%s). Check its wires and that I2C is on, or mark it as"
        + " not fitted in Settings.";
  }

  @Override
  public void close() throws IOException {
    OledDriver closing = driver;
    driver = null;
    if (closing != null) {
      closing.close();
    }
  }
}
