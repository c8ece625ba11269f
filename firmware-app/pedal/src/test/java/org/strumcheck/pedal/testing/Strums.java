package org.strumcheck.pedal.testing;

import java.io.IOException;
import java.nio.file.Path;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.synth.Strummer;

/** A made recording: a moment's silence, and then one down stroke a second. */
public final class Strums {
  public static final int RATE = 44_100;
  public static final double LEAD_SECONDS = 0.3;

  private Strums() {}

  public static Path write(Path file, String... shapes) throws IOException {
    Strummer guitar = new Strummer(RATE, 1);
    float[] samples = guitar.render(LEAD_SECONDS);
    for (String shape : shapes) {
      samples =
          Wav.join(samples, guitar.strum(Shape.parse(shape), Direction.DOWN, 0.012).render(1));
    }
    return Wav.write(file, samples, RATE);
  }
}
