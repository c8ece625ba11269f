package org.strumcheck.pedal.audio.live;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.IntConsumer;
import org.strumcheck.pedal.audio.file.AudioFile;

/** A file, played once. */
final class FileSource implements Source {
  private final String name;
  private final AudioFile audio;
  private final IntConsumer pace;

  /** The pace is told the length of each block before it is handed on, and may hold it back. */
  FileSource(Path file, AudioFile audio, IntConsumer pace) {
    this.audio = audio;
    this.pace = pace;
    name = String.valueOf(file.getFileName());
  }

  static FileSource inRealTime(Path file, int channel) throws IOException {
    AudioFile audio = AudioFile.openForListening(file, channel);
    return new FileSource(file, audio, new Pacer(audio.sampleRate())::await);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int sampleRate() {
    return audio.sampleRate();
  }

  @Override
  public int channels() {
    return audio.channels();
  }

  @Override
  public int channel() {
    return audio.channel();
  }

  @Override
  public int read(float[] block) throws IOException {
    int count = audio.read(block);
    pace.accept(count);
    return count;
  }

  @Override
  public void close() throws IOException {
    audio.close();
  }
}
