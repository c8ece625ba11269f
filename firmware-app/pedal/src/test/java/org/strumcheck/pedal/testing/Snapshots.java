package org.strumcheck.pedal.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.strumcheck.pedal.canvas.Frame;

/** Holds OLED frames against the pictures in {@code src/test/snapshots}. */
public final class Snapshots {
  private static final int ZOOM = 3;

  private Snapshots() {}

  /** {@code -Dsnapshots=update} rewrites the pictures. Look at them before committing. */
  public static void assertMatches(String name, Frame frame) throws IOException {
    BufferedImage image =
        new BufferedImage(Frame.WIDTH * ZOOM, Frame.HEIGHT * ZOOM, BufferedImage.TYPE_BYTE_BINARY);
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        image.setRGB(x, y, frame.isLit(x / ZOOM, y / ZOOM) ? 0xFFFFFFFF : 0xFF000000);
      }
    }
    Path approved = Path.of("src/test/snapshots", name + ".png");
    Path drawn =
        "update".equals(System.getProperty("snapshots"))
            ? approved
            : Path.of("target/snapshots", name + ".png");
    Files.createDirectories(drawn.getParent());
    ImageIO.write(image, "png", drawn.toFile());
    assertThat(approved).exists();
    assertThat(Arrays.equals(pixels(ImageIO.read(approved.toFile())), pixels(image)))
        .as("%s looks like %s", drawn, approved)
        .isTrue();
  }

  private static int[] pixels(BufferedImage image) {
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }
}
