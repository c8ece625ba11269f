package org.strumcheck.pedal.audio.file;

import java.io.IOException;
import java.util.Arrays;
import java.util.OptionalLong;
import org.strumcheck.engine.dsp.Resampler;

/** Another decoder at twice its rate, which brings voice recorders' files up to the listener's. */
final class DoubledRate implements Decoder {
  private static final int BLOCK_FRAMES = 1024;

  private final Decoder source;
  private final Resampler[] resamplers;
  private final float[] input;
  private final float[] output;
  private final int[] made;
  private int taken;

  DoubledRate(Decoder source) {
    this.source = source;
    int channels = source.channels();
    input = new float[BLOCK_FRAMES * channels];
    output = new float[2 * input.length];
    made = new int[channels];
    resamplers = new Resampler[channels];
    Arrays.setAll(
        resamplers, c -> new Resampler(1, 2, sample -> output[made[c]++ * channels + c] = sample));
  }

  @Override
  public int sampleRate() {
    return 2 * source.sampleRate();
  }

  @Override
  public int channels() {
    return source.channels();
  }

  @Override
  public OptionalLong frames() {
    return source.frames().stream().map(frames -> 2 * frames).findFirst();
  }

  @Override
  public int read(float[] interleaved, int wanted) throws IOException {
    int channels = channels();
    while (taken == made[0]) {
      int frames = source.read(input, BLOCK_FRAMES);
      if (frames == 0) {
        return 0;
      }
      taken = 0;
      Arrays.fill(made, 0);
      for (int i = 0; i < frames * channels; i++) {
        resamplers[i % channels].accept(input[i]);
      }
    }
    int count = Math.min(wanted, made[0] - taken);
    System.arraycopy(output, taken * channels, interleaved, 0, count * channels);
    taken += count;
    return count;
  }

  @Override
  public void close() {
    source.close();
  }
}
