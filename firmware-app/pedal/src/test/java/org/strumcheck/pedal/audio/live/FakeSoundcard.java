package org.strumcheck.pedal.audio.live;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;

/** A stereo interface that offers only 24 bits, with 0.5 on input 1 and 0.125 on input 2. */
final class FakeSoundcard implements Soundcard {
  static final float INPUT_1 = 0.5f;
  static final float INPUT_2 = 0.125f;

  private static final byte[] FRAME = {0, 0, 0x40, 0, 0, 0x10};
  private static final AudioFormat FORMAT =
      new AudioFormat((float) AudioSystem.NOT_SPECIFIED, 24, 2, true, false);

  final AtomicBoolean overrun = new AtomicBoolean();
  final AtomicInteger openLines = new AtomicInteger();
  volatile boolean plugged = true;
  volatile boolean busy;
  volatile boolean askedWhileBusy;

  private final InputDevice device;

  FakeSoundcard(String name, String description) {
    device = new InputDevice(name, description);
  }

  @Override
  public InputDevice device() {
    return device;
  }

  @Override
  public List<AudioFormat> formats() {
    return askedWhileBusy ? List.of() : List.of(FORMAT);
  }

  @Override
  public Capture start(AudioFormat format, int bufferBytes) throws LineUnavailableException {
    if (busy || !format.matches(FORMAT) || format.getSampleRate() != 44_100) {
      throw new LineUnavailableException("line with format " + format + " not supported.");
    }
    openLines.incrementAndGet();
    return new Capture() {
      @Override
      public int bufferSize() {
        return bufferBytes;
      }

      @Override
      public int available() {
        return !plugged ? 0 : overrun.getAndSet(false) ? bufferBytes : bufferBytes / 2;
      }

      @Override
      public int read(byte[] bytes, int count) {
        LockSupport.parkNanos(1_000_000);
        ByteBuffer buffer = ByteBuffer.wrap(bytes, 0, count);
        while (buffer.hasRemaining()) {
          buffer.put(FRAME);
        }
        return count;
      }

      @Override
      public void close() {
        openLines.decrementAndGet();
      }
    };
  }
}
