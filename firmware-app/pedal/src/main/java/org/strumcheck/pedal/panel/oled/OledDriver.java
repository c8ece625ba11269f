package org.strumcheck.pedal.panel.oled;

import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.canvas.Frame;

/**
 * Drives a 128 by 64 OLED over I2C. Both chips are written page by page, the only way that the
 * SH1106 knows, and only pages that changed are sent: a whole frame takes 0.1 s at 100 kHz.
 */
public final class OledDriver implements Closeable {
  /** The contrast for each brightness. The eye needs larger steps towards the top. */
  private static final List<Integer> CONTRASTS = List.of(0x01, 0x20, 0x60, 0xCF, 0xFF);

  public static final int BRIGHTEST = CONTRASTS.size();

  // A transfer starts with one of these control bytes, which says what all the rest are.
  private static final int COMMANDS = 0x00;
  private static final int DATA = 0x40;

  private static final int COLUMN_LOW = 0x00;
  private static final int COLUMN_HIGH = 0x10;
  private static final int START_LINE = 0x40;
  private static final int CONTRAST = 0x81;
  private static final int COLUMNS_IN_ORDER = 0xA0;
  private static final int COLUMNS_REVERSED = 0xA1;
  private static final int SHOW_RAM = 0xA4;
  private static final int NOT_INVERTED = 0xA6;
  private static final int MULTIPLEX = 0xA8;
  private static final int OFF = 0xAE;
  private static final int ON = 0xAF;
  private static final int PAGE = 0xB0;
  private static final int ROWS_IN_ORDER = 0xC0;
  private static final int ROWS_REVERSED = 0xC8;
  private static final int ROW_OFFSET = 0xD3;
  private static final int CLOCK = 0xD5;
  private static final int PRECHARGE = 0xD9;
  private static final int ROW_PINS = 0xDA;
  private static final int DESELECT_LEVEL = 0xDB;
  private static final int SSD1306_ADDRESSING = 0x20;
  private static final int SSD1306_STOP_SCROLLING = 0x2E;
  private static final int SSD1306_CHARGE_PUMP = 0x8D;
  private static final int SH1106_PUMP_8_VOLTS = 0x32;
  private static final int SH1106_DC_DC = 0xAD;

  /** The SH1106 has 132 columns of memory, and the glass is wired to the middle 128. */
  private static final int SH1106_FIRST_COLUMN = 2;

  private final I2cDevice device;
  private boolean staysLit;
  private final DisplayType type;
  private final boolean upsideDown;
  private final int contrast;
  private @Nullable Frame shown;
  private int refreshedPage;

  /** Brightness runs from 1 to {@link #BRIGHTEST}. */
  public OledDriver(I2cDevice device, DisplayType type, boolean upsideDown, int brightness) {
    this.upsideDown = upsideDown;
    this.contrast = CONTRASTS.get(brightness - 1);
    this.device = device;
    this.type = type;
  }

  /** The first frame sets the chip up, and is in its memory before the glass is lit. */
  public void show(Frame frame) throws IOException {
    if (shown == null) {
      command(OFF);
      if (type == DisplayType.SH1106) {
        // The built-in converter on, as after a reset. It may be switched only in the dark.
        command(SH1106_DC_DC, 0x8B);
      }
      setUp();
    }
    for (int page = 0; page < Frame.PAGES; page++) {
      if (shown == null || !Arrays.equals(frame.page(page), shown.page(page))) {
        sendPage(frame, page);
      }
    }
    if (shown == null) {
      command(ON);
    }
    shown = frame;
  }

  /**
   * Repeats the set-up and the next page in turn. A chip that lost power for an instant is dark but
   * still answers, and this mends it. One that has gone throws, even under a still picture.
   */
  public void refresh() throws IOException {
    if (shown != null) {
      setUp();
      refreshedPage = (refreshedPage + 1) % Frame.PAGES;
      sendPage(shown, refreshedPage);
      command(ON);
    }
  }

  private void sendPage(Frame frame, int page) throws IOException {
    int column = type == DisplayType.SH1106 ? SH1106_FIRST_COLUMN : 0;
    command(PAGE | page, COLUMN_LOW | column, COLUMN_HIGH);
    send(DATA, frame.page(page));
  }

  /** The chip is not reset when the Pi restarts, so nothing is left to its power-on values. */
  private void setUp() throws IOException {
    command(MULTIPLEX, Frame.HEIGHT - 1, ROW_OFFSET, 0, START_LINE);
    // Modules mount the glass turned half round, with its rows on alternate sides (0x12).
    command(
        upsideDown ? COLUMNS_IN_ORDER : COLUMNS_REVERSED,
        upsideDown ? ROWS_IN_ORDER : ROWS_REVERSED,
        ROW_PINS,
        0x12);
    command(CONTRAST, contrast, SHOW_RAM, NOT_INVERTED);
    if (type == DisplayType.SH1106) {
      // The data sheet's own timing and levels.
      command(CLOCK, 0x50, PRECHARGE, 0x22, DESELECT_LEVEL, 0x35, SH1106_PUMP_8_VOLTS);
    } else {
      // Page addressing (2), and the charge pump on (0x14) with the long pre-charge that it needs.
      command(SSD1306_STOP_SCROLLING, SSD1306_ADDRESSING, 2);
      command(CLOCK, 0x80, PRECHARGE, 0xF1, DESELECT_LEVEL, 0x20, SSD1306_CHARGE_PUMP, 0x14);
    }
  }

  private void command(int... codes) throws IOException {
    byte[] bytes = new byte[codes.length];
    for (int i = 0; i < codes.length; i++) {
      bytes[i] = (byte) codes[i];
    }
    send(COMMANDS, bytes);
  }

  private void send(int control, byte[] payload) throws IOException {
    byte[] transfer = new byte[1 + payload.length];
    transfer[0] = (byte) control;
    System.arraycopy(payload, 0, transfer, 1, payload.length);
    device.write(transfer);
  }

  /** Whether the picture should outlast {@link #close}. */
  public void stayLit(boolean lit) {
    staysLit = lit;
  }

  /** Darkens the glass, so that a stopped pedal does not look as if it were listening. */
  @Override
  public void close() throws IOException {
    try (device) {
      if (!staysLit) {
        command(OFF);
      }
    }
  }
}
