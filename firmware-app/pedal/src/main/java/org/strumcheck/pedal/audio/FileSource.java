package org.strumcheck.pedal.audio;

import java.io.IOException;
import java.nio.file.Path;

/** A file, played once in real time. */
final class FileSource implements Source {
  private final String name;
  private final AudioFile audio;
  private final Pacer pacer;

  FileSource(Path file, int channel) throws IOException {
    audio = AudioFile.openForListening(file, channel);
    name = String.valueOf(file.getFileName());
    pacer = new Pacer(audio.sampleRate());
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
    pacer.await(count);
    return count;
  }

  @Override
  public void close() throws IOException {
    audio.close();
  }
}
