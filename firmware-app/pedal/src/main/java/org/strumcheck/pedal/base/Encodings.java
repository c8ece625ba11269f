package org.strumcheck.pedal.base;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Tells how an editor saved a text. */
public final class Encodings {
  private Encodings() {}

  /** UTF-16 starts with its byte-order mark, or with the zero half of a Latin letter. */
  public static Charset of(byte[] bytes) {
    if (bytes.length < 2) {
      return StandardCharsets.UTF_8;
    }
    if (bytes[0] == (byte) 0xFF || bytes[1] == 0) {
      return StandardCharsets.UTF_16LE;
    }
    return bytes[0] == (byte) 0xFE || bytes[0] == 0
        ? StandardCharsets.UTF_16BE
        : StandardCharsets.UTF_8;
  }
}
