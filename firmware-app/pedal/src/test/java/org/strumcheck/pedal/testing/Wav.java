package org.strumcheck.pedal.testing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;

/** Mono 16-bit audio, written by Java Sound so that it owes nothing to our own reader. */
public final class Wav {
  private Wav() {}

  public static Path write(Path file, float[] samples, int sampleRate) throws IOException {
    AudioFormat format = new AudioFormat((float) sampleRate, 16, 1, true, false);
    ByteArrayInputStream bytes = new ByteArrayInputStream(toSixteenBits(samples));
    AudioSystem.write(
        new AudioInputStream(bytes, format, samples.length),
        AudioFileFormat.Type.WAVE,
        file.toFile());
    return file;
  }

  public static float[] join(float[]... parts) {
    int length = 0;
    for (float[] part : parts) {
      length += part.length;
    }
    FloatBuffer joined = FloatBuffer.allocate(length);
    for (float[] part : parts) {
      joined.put(part);
    }
    return joined.array();
  }

  public static byte[] toSixteenBits(float[] samples) {
    ByteBuffer bytes = ByteBuffer.allocate(2 * samples.length).order(ByteOrder.LITTLE_ENDIAN);
    for (float sample : samples) {
      bytes.putShort((short) Math.max(-32768, Math.min(32767, Math.round(sample * 32768))));
    }
    return bytes.array();
  }

  static float[] fromSixteenBits(byte[] raw) {
    ByteBuffer bytes = ByteBuffer.wrap(raw).order(ByteOrder.LITTLE_ENDIAN);
    float[] samples = new float[raw.length / 2];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = bytes.getShort() / 32768f;
    }
    return samples;
  }
}
