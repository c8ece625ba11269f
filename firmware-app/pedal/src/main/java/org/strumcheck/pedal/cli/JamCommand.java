package org.strumcheck.pedal.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.pedal.audio.InputChoice;
import org.strumcheck.pedal.audio.file.AudioFile;
import org.strumcheck.pedal.audio.file.WavWriter;
import org.strumcheck.pedal.jam.Form;
import org.strumcheck.pedal.jam.Loop;
import org.strumcheck.pedal.jam.Part;
import org.strumcheck.pedal.jam.Rendering;
import org.strumcheck.pedal.song.Progression;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Plays a recording to the looper, and writes down what the looper plays back. */
@Command(
    name = "jam",
    description = "Renders the looper's accompaniment to a recording whose bar 1 starts at 0 s.",
    sortOptions = false)
final class JamCommand implements Callable<Integer> {
  private static final int MOST_LEVEL = 24;

  @Spec CommandSpec spec = CommandSpec.create();

  @Parameters(paramLabel = "FILE", description = "A recording, in any format that analyze reads.")
  Path file = Path.of("");

  @Option(names = "--tempo", paramLabel = "BPM", required = true, description = "30 to 240.")
  double tempo;

  @Option(names = "--bars", paramLabel = "N", description = "The loop's length, 1 to 64.")
  @Nullable Integer bars;

  @Option(
      names = "--chords",
      paramLabel = "CHORDS",
      description = "A progression, one chord a bar, such as \"G D Em C\".")
  @Nullable String chords;

  @Option(names = "--beats", paramLabel = "N", description = "Beats a bar, 2 to 8 (default 4).")
  int beats = 4;

  @Option(names = "--level", paramLabel = "DB", description = "-24 to 24 (default 0).")
  double level;

  @Option(names = "--out", paramLabel = "OUT.wav", required = true, description = "The result.")
  Path out = Path.of("");

  @Mixin ListenerOptions options = new ListenerOptions();

  /** The file that the next failure would be about. */
  private Path inHand = Path.of("");

  @Override
  public Integer call() {
    try {
      if (!(Math.abs(level) <= MOST_LEVEL)) {
        throw new IllegalArgumentException("The level must be from -24 to 24 dB");
      }
      ListenerSettings settings = options.settings();
      render(form(settings.fretboard()), settings);
      return Main.DONE;
    } catch (IllegalArgumentException e) {
      throw new ParameterException(spec.commandLine(), e.getMessage(), e);
    } catch (IOException e) {
      String cause = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
      spec.commandLine().getErr().println("strumcheck: " + inHand + ": " + cause);
      return Main.BAD_INPUT;
    }
  }

  private Form form(Fretboard fretboard) {
    if (chords == null) {
      if (bars == null) {
        throw new IllegalArgumentException("Give --bars N, or --chords");
      }
      return new Form(tempo, beats, bars, List.of());
    }
    Form form = Form.of(tempo, beats, Progression.parse(chords), fretboard);
    if (bars != null && bars != form.bars()) {
      throw new IllegalArgumentException(
          "--bars is " + bars + ", but --chords has " + form.bars() + ", one a bar");
    }
    return form;
  }

  /** The result takes its name only when it is whole, so a failure spoils no earlier one. */
  private void render(Form form, ListenerSettings settings) throws IOException {
    inHand = file;
    try (AudioFile audio = AudioFile.openForListening(file, InputChoice.LOUDEST_CHANNEL)) {
      Rendering jam = new Rendering(new Loop(form, audio.sampleRate()), settings, level);
      inHand = out;
      Path draft = draft();
      try {
        write(audio, jam, draft);
        Files.move(draft, out, StandardCopyOption.REPLACE_EXISTING);
      } finally {
        Files.deleteIfExists(draft);
      }
      spec.commandLine()
          .getErr()
          .printf(
              "%s: of %d bars, chords fill %d and bass %d%n",
              out, form.bars(), jam.loop().filled(Part.CHORDS), jam.loop().filled(Part.BASS));
    }
  }

  private Path draft() throws IOException {
    if (Files.exists(out) && !Files.isRegularFile(out)) {
      throw new IOException("this is a folder, a pipe or a device");
    }
    if (Files.exists(out) && Files.isSameFile(file, out)) {
      throw new IllegalArgumentException("--out would overwrite the recording itself");
    }
    if (!Files.isDirectory(out.toAbsolutePath().resolveSibling("."))) {
      throw new IOException("its folder does not exist");
    }
    return out.resolveSibling(".jam-" + UUID.randomUUID() + ".part");
  }

  private void write(AudioFile audio, Rendering jam, Path draft) throws IOException {
    long length = 0;
    try (OutputStream wav = new BufferedOutputStream(Files.newOutputStream(draft))) {
      wav.write(WavWriter.header(audio.sampleRate(), 0));
      float[] block = new float[Rendering.BLOCK_SAMPLES];
      for (int count = read(audio, block); count > 0; count = read(audio, block)) {
        wav.write(WavWriter.samples(jam.answer(block, count)));
        length += count;
      }
    }
    try (RandomAccessFile wav = new RandomAccessFile(draft.toFile(), "rw")) {
      wav.write(WavWriter.header(audio.sampleRate(), length));
    }
  }

  private int read(AudioFile audio, float[] block) throws IOException {
    inHand = file;
    int count = audio.read(block);
    inHand = out;
    return count;
  }
}
