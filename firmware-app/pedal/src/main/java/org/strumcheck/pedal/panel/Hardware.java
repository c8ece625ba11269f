package org.strumcheck.pedal.panel;

import java.io.Closeable;
import java.io.IOException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.strumcheck.pedal.panel.oled.I2cDevice;

/** The Pi's header. The two halves are opened apart, so that one works without the other. */
public interface Hardware {

  Gpio openGpio() throws IOException;

  I2cDevice openI2c(int bus, int address) throws IOException;

  /** Pins by their GPIO (BCM) numbers. Closing lets go of them all. */
  interface Gpio extends Closeable {
    /** Claims a pin as an output that starts low, and returns what sets it high or low. */
    Consumer<Boolean> output(int pin) throws IOException;

    /** Claims a pin as an input that is pulled up, and returns what tells whether it is high. */
    BooleanSupplier input(int pin) throws IOException;
  }
}
