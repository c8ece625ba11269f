package org.strumcheck.pedal.panel;

import java.io.IOException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.strumcheck.pedal.panel.oled.DisplayType;
import org.strumcheck.pedal.panel.oled.EmulatedOled;
import org.strumcheck.pedal.panel.oled.I2cDevice;

/** A header with every part fitted. */
public final class FakeHardware implements Hardware {
  public final EmulatedOled oled = new EmulatedOled(DisplayType.SSD1306);
  public final Set<Integer> highPins = ConcurrentHashMap.newKeySet();
  public final Set<Integer> groundedPins = ConcurrentHashMap.newKeySet();
  public volatile boolean gpioPermitted = true;

  @Override
  public Gpio openGpio() throws IOException {
    if (!gpioPermitted) {
      throw new IOException("Permission denied");
    }
    return new Gpio() {
      @Override
      public Consumer<Boolean> output(int pin) {
        return high -> {
          if (high) {
            highPins.add(pin);
          } else {
            highPins.remove(pin);
          }
        };
      }

      @Override
      public BooleanSupplier input(int pin) {
        return () -> !groundedPins.contains(pin);
      }

      @Override
      public void close() {
        highPins.clear();
      }
    };
  }

  @Override
  public I2cDevice openI2c(int bus, int address) {
    return oled;
  }
}
