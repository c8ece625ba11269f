package org.strumcheck.pedal.canvas;

import java.util.Arrays;
import java.util.Base64;

/** An immutable picture in the display's own order: pages of 8 rows, a byte for each column. */
public final class Frame {
  public static final int WIDTH = 128;
  public static final int HEIGHT = 64;
  public static final int PAGES = HEIGHT / 8;

  private final byte[] bytes;

  Frame(byte[] bytes) {
    this.bytes = bytes.clone();
  }

  public boolean isLit(int x, int y) {
    return ((bytes[y / 8 * WIDTH + x] >> (y % 8)) & 1) != 0;
  }

  public byte[] page(int page) {
    return Arrays.copyOfRange(bytes, page * WIDTH, (page + 1) * WIDTH);
  }

  public String base64() {
    return Base64.getEncoder().encodeToString(bytes);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Frame frame && Arrays.equals(bytes, frame.bytes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bytes);
  }
}
