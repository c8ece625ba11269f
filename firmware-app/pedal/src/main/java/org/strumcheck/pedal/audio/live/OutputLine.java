package org.strumcheck.pedal.audio.live;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.LineUnavailableException;
import org.strumcheck.pedal.audio.timing.Duplex;

/** An interface's output, kept a little ahead of the ear. Only the output thread touches it. */
final class OutputLine implements AutoCloseable {
  private static final int BLOCKS_PER_SECOND = 200;

  /** An unplugged line just stops taking samples. A sound server can take seconds to wake one. */
  private static final double PATIENCE_SECONDS = 3;

  private final Soundcard.Playback line;
  private final int sampleRate;
  private final int channels;
  private final Alignment alignment;
  private final float[] block;
  private final ByteBuffer bytes;
  private long written;
  private double lastWrite;

  private OutputLine(Soundcard.Playback line, int sampleRate, int channels) {
    this.line = line;
    this.sampleRate = sampleRate;
    this.channels = channels;
    alignment = new Alignment(sampleRate);
    block = new float[sampleRate / BLOCKS_PER_SECOND];
    bytes = ByteBuffer.allocate(block.length * frameBytes()).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** In stereo if it can be, so that both ears hear it. ALSA widens the samples where it must. */
  static Optional<OutputLine> open(Soundcard card, int sampleRate) {
    for (int channels = 2; channels > 0; channels--) {
      AudioFormat format = new AudioFormat((float) sampleRate, Short.SIZE, channels, true, false);
      int bufferBytes = ((int) (Duplex.BUFFER_SECONDS * sampleRate)) * format.getFrameSize();
      try {
        return Optional.of(new OutputLine(card.play(format, bufferBytes), sampleRate, channels));
      } catch (LineUnavailableException | IllegalArgumentException refused) {
        // Busy, absent or the wrong format: Java Sound does not say which.
      }
    }
    return Optional.empty();
  }

  double grantedSeconds() {
    return (double) line.bufferSize() / frameBytes() / sampleRate;
  }

  /** Tops the line up, without waiting. Returns false if it has gone. */
  boolean fill(Duplex duplex, OwnSound ownSound) {
    int room = line.available();
    double now = duplex.time().now();
    long input = Math.round(now * sampleRate);
    long queued = Math.max(0, line.bufferSize() - room) / frameBytes();
    if (written == 0 || queued == 0) {
      alignment.restart(input, written);
      lastWrite = written == 0 ? now : lastWrite;
    } else {
      alignment.observe(input, written - queued);
    }
    // With implicit feedback Linux grants the input's far larger buffer. Filling that would pass
    // the sounds that drills have yet to hand over.
    long wanted = (long) (Duplex.BUFFER_SECONDS * sampleRate) - queued;
    room = (int) Math.min(room, wanted * frameBytes());
    for (; room >= bytes.capacity(); room -= bytes.capacity()) {
      duplex.render(block, alignment.inputAt(written), sampleRate);
      ownSound.leaves(block);
      if (line.write(encoded(), bytes.capacity()) < bytes.capacity()) {
        return false;
      }
      written += block.length;
      lastWrite = now;
    }
    return written > 0 && now - lastWrite < PATIENCE_SECONDS;
  }

  private byte[] encoded() {
    for (int i = 0; i < block.length * channels; i++) {
      bytes.putShort(i * Short.BYTES, (short) Math.round(block[i / channels] * Short.MAX_VALUE));
    }
    return bytes.array();
  }

  private int frameBytes() {
    return channels * Short.BYTES;
  }

  @Override
  public void close() {
    line.close();
  }
}
