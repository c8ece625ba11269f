package org.strumcheck.pedal.panel.oled;

import java.io.Closeable;
import java.io.IOException;

/** One address on an I2C bus. */
public interface I2cDevice extends Closeable {

  /** Sends one transfer, from start condition to stop condition. */
  void write(byte[] bytes) throws IOException;
}
