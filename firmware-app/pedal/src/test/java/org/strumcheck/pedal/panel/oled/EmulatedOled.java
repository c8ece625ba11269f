package org.strumcheck.pedal.panel.oled;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.canvas.Frame;

/**
 * A controller chip with the usual 128 by 64 glass, written from the command tables and not from
 * the driver. It starts in an unhelpful state, as after another program, and refuses unknown codes.
 */
public final class EmulatedOled implements I2cDevice {
  private final boolean sh1106;
  private final byte[][] ram;
  private final List<Integer> pending = new ArrayList<>();
  private boolean connected = true;
  private boolean on;
  private boolean pumping;
  private boolean columnsReversed;
  private boolean rowsReversed;
  private boolean inverted;
  private boolean allLit;
  private boolean pageMode;
  private boolean alternateRows;
  private int rows;
  private int startLine;
  private int offset;
  private int page;
  private int column;
  private int dataBytes;
  int contrast;

  public EmulatedOled(DisplayType type) {
    sh1106 = type == DisplayType.SH1106;
    ram = new byte[8][sh1106 ? 132 : 128];
    scramble();
  }

  private void scramble() {
    Random random = new Random(1);
    Arrays.stream(ram).forEach(random::nextBytes);
    on = false;
    pumping = false;
    columnsReversed = false;
    rowsReversed = false;
    inverted = true;
    allLit = true;
    pageMode = sh1106;
    alternateRows = false;
    rows = 32;
    startLine = 5;
    offset = 9;
  }

  /** Pulling the plug loses all that the chip was told. */
  public synchronized void setConnected(boolean connected) {
    this.connected = connected;
    scramble();
    pumping = sh1106;
  }

  @Override
  public synchronized void write(byte[] bytes) throws IOException {
    if (!connected) {
      throw new IOException("Remote I/O error");
    }
    int at = 0;
    while (at < bytes.length) {
      int control = bytes[at++] & 0xFF;
      assertThat(control & 0x3F).as("the control byte's six low bits").isZero();
      int end = (control & 0x80) == 0 ? bytes.length : at + 1;
      for (; at < end; at++) {
        if ((control & 0x40) == 0) {
          command(bytes[at] & 0xFF);
        } else {
          assertThat(pageMode).as("page addressing").isTrue();
          ram[page][column++] = bytes[at];
          dataBytes++;
        }
      }
    }
  }

  private void command(int next) {
    pending.add(next);
    int code = pending.get(0);
    boolean takesValue =
        Set.of(0x81, 0xA8, 0xD3, 0xD5, 0xD9, 0xDA, 0xDB).contains(code)
            || (sh1106 ? code == 0xAD : code == 0x8D || code == 0x20);
    if (takesValue && pending.size() == 1) {
      return;
    }
    pending.clear();
    if (takesValue) {
      set(code, next);
    } else if (code <= 0x0F) {
      column = (column & 0xF0) | code;
    } else if (code <= 0x1F) {
      column = (column & 0x0F) | ((code & 0x0F) << 4);
    } else if (code >= 0x40 && code <= 0x7F) {
      startLine = code & 0x3F;
    } else if (code >= 0xB0 && code <= 0xB7) {
      page = code & 7;
    } else {
      switch (code) {
        case 0xA0, 0xA1 -> columnsReversed = code == 0xA1;
        case 0xA4, 0xA5 -> allLit = code == 0xA5;
        case 0xA6, 0xA7 -> inverted = code == 0xA7;
        case 0xAE, 0xAF -> on = code == 0xAF;
        case 0xC0, 0xC8 -> rowsReversed = code == 0xC8;
        default ->
            assertThat(code == 0xE3 || (sh1106 ? code >= 0x30 && code <= 0x33 : code == 0x2E))
                .as("0x%02X is known", code)
                .isTrue();
      }
    }
  }

  private void set(int code, int value) {
    switch (code) {
      case 0x20 -> pageMode = value == 2;
      case 0x8D -> pumping = value == 0x14;
      case 0xAD -> pumping = value == 0x8B && !on;
      case 0xA8 -> rows = value + 1;
      case 0xD3 -> offset = value;
      case 0xDA -> alternateRows = value == 0x12;
      case 0x81 -> contrast = value;
      default -> {} // Timing and voltages move no pixel.
    }
  }

  private boolean isLit(int x, int y) {
    int segment = ram[0].length - 1 - (sh1106 ? 2 : 0) - x;
    int address = columnsReversed ? ram[0].length - 1 - segment : segment;
    int common = rowsReversed ? y : 63 - y;
    int scanned = alternateRows ? common : common / 2 + 32 * (common % 2);
    int row = (scanned + startLine + offset) % 64;
    boolean bit = ((ram[row / 8][address] >> (row % 8)) & 1) != 0;
    return on && pumping && common < rows && (allLit || bit != inverted);
  }

  /** What the glass shows. */
  public synchronized Frame glass() {
    Canvas canvas = new Canvas();
    for (int y = 0; y < 64; y++) {
      for (int x = 0; x < 128; x++) {
        canvas.set(x, y, isLit(x, y));
      }
    }
    return canvas.frame();
  }

  synchronized int dataBytes() {
    return dataBytes;
  }

  @Override
  public void close() {}
}
