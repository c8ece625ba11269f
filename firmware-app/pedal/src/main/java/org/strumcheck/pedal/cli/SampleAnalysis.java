package org.strumcheck.pedal.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.synth.Strummer;
import org.strumcheck.pedal.audio.file.WavWriter;

/**
 * Analyses a few modelled strums, so that the launcher can archive the classes which that loads.
 */
final class SampleAnalysis {
  private static final int RATE = 48_000;
  private static final List<String> SHAPES = List.of("x32010", "x02210", "x3x010", "xxx0xx");

  private SampleAnalysis() {}

  public static void main(String[] args) throws IOException {
    run(new PrintWriter(Writer.nullWriter()));
  }

  static void run(PrintWriter out) throws IOException {
    Path wav = Files.createTempFile("strumcheck", ".wav");
    try {
      writeStrums(wav);
      Main.execute(out, out, "analyze", "--target", "C", wav.toString());
      Main.execute(out, out, "analyze", "--json", "--target", "x32010", wav.toString());
    } finally {
      Files.delete(wav);
    }
  }

  private static void writeStrums(Path wav) throws IOException {
    Strummer guitar = new Strummer(RATE, 1);
    try (OutputStream file = Files.newOutputStream(wav)) {
      file.write(WavWriter.header(RATE, (long) SHAPES.size() * RATE));
      for (String shape : SHAPES) {
        guitar.damp().strum(Shape.parse(shape), Direction.DOWN, Strummer.USUAL_GAP_SECONDS);
        file.write(WavWriter.samples(guitar.render(1)));
      }
    }
  }
}
