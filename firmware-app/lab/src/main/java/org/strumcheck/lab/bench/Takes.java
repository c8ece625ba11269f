package org.strumcheck.lab.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.Resampler;
import org.strumcheck.lab.corpus.Corpus;
import org.strumcheck.lab.corpus.Signals;
import org.strumcheck.pedal.audio.file.WavWriter;

/** The audio that benchmarks play, at an interface's usual rate. */
final class Takes {
  static final int RATE = 48_000;

  private Takes() {}

  /** The corpus's real strumming by pickup, end to end. */
  static float[] strumming(Path folder) {
    Corpus corpus = new Corpus(folder);
    List<float[]> takes =
        corpus.rows("takes").stream()
            .filter(take -> take.is("source", "klangio") && take.is("input", "pickup"))
            .map(corpus::audio)
            .toList();
    if (takes.isEmpty()) {
      throw new IllegalArgumentException(folder + " has no klangio takes by pickup");
    }
    float[] all = new float[takes.stream().mapToInt(take -> take.length).sum()];
    int at = 0;
    for (float[] take : takes) {
      Signals.add(all, take, at, 0.5 / Signals.peak(take));
      at += take.length;
    }
    return Resampler.convert(all, Analysis.RATE, RATE);
  }

  /** A 16-bit WAV file that lasts until the JVM exits. */
  static Path asWav(float[] audio) throws IOException {
    Path file = Files.createTempFile("strumcheck-bench", ".wav");
    file.toFile().deleteOnExit();
    Files.write(file, WavWriter.header(RATE, audio.length));
    Files.write(file, WavWriter.samples(audio), StandardOpenOption.APPEND);
    return file;
  }

  /** An empty folder that lasts until the JVM exits. */
  static Path scratchFolder() throws IOException {
    Path folder = Files.createTempDirectory("strumcheck-bench");
    Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(folder.toFile())));
    return folder;
  }

  private static void delete(File file) {
    File[] children = file.listFiles();
    for (int i = 0; children != null && i < children.length; i++) {
      delete(children[i]);
    }
    file.delete();
  }
}
