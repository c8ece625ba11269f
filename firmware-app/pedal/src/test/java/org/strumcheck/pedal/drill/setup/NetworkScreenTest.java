package org.strumcheck.pedal.drill.setup;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.client.result.ResultParser;
import com.google.zxing.client.result.WifiParsedResult;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.canvas.Frame;
import org.strumcheck.pedal.network.NetworkStatus;
import org.strumcheck.pedal.network.NetworkStatus.Mode;
import org.strumcheck.pedal.testing.Snapshots;

class NetworkScreenTest {
  private static final String NAME = "Strumcheck-7FK3";
  private static final String HOST = "strumcheck.local";

  private static Frame draw(NetworkStatus status, String password, boolean code) {
    Canvas canvas = new Canvas();
    new NetworkScreen().draw(new NetworkView(status, password, code), canvas);
    return canvas.frame();
  }

  private static NetworkStatus hotspot(String notice) {
    return new NetworkStatus(Mode.HOTSPOT, NAME, "10.42.0.1", HOST, notice);
  }

  @Test
  void showsTheWayInAndBothAddresses() throws IOException {
    Snapshots.assertMatches("wifi-code", draw(hotspot(null), "mw4x9vk2e8", true));
    Snapshots.assertMatches(
        "wifi-refused", draw(hotspot("Wrong password for Attic Studio."), "mw4x9vk2e8", false));
    Snapshots.assertMatches(
        "wifi-joined",
        draw(new NetworkStatus(Mode.JOINED, "Attic", "192.168.178.204", HOST, null), null, false));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mw4x9vk2e8",
        "a;b:c\\d\"e,f",
        "contraseña",
        "a long passphrase that somebody typed into the boot file, 63 ch"
      })
  void aCameraReadsTheHotspotFromTheWholeDisplayInItsDarkCase(String password) throws Exception {
    Frame frame = draw(hotspot(null), password, true);
    int zoom = 4;
    int border = 16;
    int width = (Frame.WIDTH + 2 * border) * zoom;
    int[] photo = new int[width * (Frame.HEIGHT + 2 * border) * zoom];
    for (int y = 0; y < Frame.HEIGHT * zoom; y++) {
      for (int x = 0; x < Frame.WIDTH * zoom; x++) {
        photo[(y + border * zoom) * width + x + border * zoom] =
            frame.isLit(x / zoom, y / zoom) ? 0xFFFFFF : 0;
      }
    }
    BinaryBitmap bitmap =
        new BinaryBitmap(
            new HybridBinarizer(new RGBLuminanceSource(width, photo.length / width, photo)));
    WifiParsedResult read =
        (WifiParsedResult) ResultParser.parseResult(new QRCodeReader().decode(bitmap));
    assertThat(read.getSsid()).isEqualTo(NAME);
    assertThat(read.getPassword()).isEqualTo(password);
    assertThat(read.getNetworkEncryption()).isEqualTo("WPA");
  }
}
