package org.strumcheck.pedal.drill.setup;

import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import java.util.Map;
import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.canvas.Frame;

/** The QR code that a phone's camera offers to join, dark on a lit square at the left. */
final class WifiCode {
  static final int SIDE = Frame.HEIGHT;

  /** A lit rim, so that the code's edge does not run into the dark around the display. */
  private static final int LEAST_RIM = 3;

  private WifiCode() {}

  static void draw(String name, String password, Canvas canvas) {
    ByteMatrix modules = encode("WIFI:T:WPA;S:" + escaped(name) + ";P:" + escaped(password) + ";;");
    int scale = (SIDE - 2 * LEAST_RIM) / modules.getWidth();
    int rim = (SIDE - scale * modules.getWidth()) / 2;
    canvas.fill(0, 0, SIDE, SIDE);
    for (int y = 0; y < modules.getHeight(); y++) {
      for (int x = 0; x < modules.getWidth(); x++) {
        if (modules.get(x, y) == 1) {
          canvas.invert(rim + x * scale, rim + y * scale, scale, scale);
        }
      }
    }
  }

  private static String escaped(String text) {
    return text.replaceAll("[\\\\;,:\"]", "\\\\$0");
  }

  private static ByteMatrix encode(String text) {
    boolean ascii = text.chars().allMatch(letter -> letter < 128);
    try {
      return Encoder.encode(
              text,
              ErrorCorrectionLevel.L,
              ascii ? Map.of() : Map.of(EncodeHintType.CHARACTER_SET, "UTF-8"))
          .getMatrix();
    } catch (WriterException e) {
      throw new IllegalStateException("A hotspot's name and password always fit a QR code", e);
    }
  }
}
