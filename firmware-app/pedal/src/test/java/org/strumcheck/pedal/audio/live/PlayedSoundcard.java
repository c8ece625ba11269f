package org.strumcheck.pedal.audio.live;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import javax.sound.sampled.AudioFormat;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.synth.Strummer;
import org.strumcheck.pedal.testing.Wav;

/**
 * A stereo interface like a modelling pedal's: overdrive on input 1, and the dry guitar on input 2.
 * Takes go in as fast as they are read, with silence in real time between them.
 */
public final class PlayedSoundcard implements Soundcard {
  public static final int RATE = 16_000;

  private static final int OVERDRIVE = 200;
  private static final FloatBuffer OVERRUN = FloatBuffer.allocate(0);

  public final AtomicInteger timesOpened = new AtomicInteger();
  private final Queue<FloatBuffer> takes = new ConcurrentLinkedQueue<>();
  private volatile Thread reader;

  public LiveInput inputFor(AudioSink sink) {
    return new LiveInput(sink, new Soundcards(() -> List.of(this)), false);
  }

  public void play(float[] take) {
    takes.add(FloatBuffer.wrap(take));
  }

  /** Plays a take, of which an overrun swallows the samples between two positions. */
  public void playLosing(float[] take, int from, int to) {
    takes.addAll(
        List.of(
            FloatBuffer.wrap(take, 0, from),
            OVERRUN,
            FloatBuffer.wrap(take, to, take.length - to)));
  }

  public boolean isPlayedOut() {
    return takes.isEmpty();
  }

  public Thread reader() {
    return reader;
  }

  /** One down stroke on each shape, damped before the next. */
  public void strum(String... shapes) {
    for (String shape : shapes) {
      Strummer guitar = new Strummer(RATE, 7).level(0.1);
      guitar.strum(Shape.parse(shape), Direction.DOWN, Strummer.USUAL_GAP_SECONDS);
      play(Wav.join(new float[RATE / 5], guitar.render(0.8), guitar.damp().render(0.3)));
    }
  }

  @Override
  public InputDevice device() {
    return new InputDevice("Amp", "Modelling amp (USB)");
  }

  @Override
  public List<AudioFormat> formats() {
    return List.of(new AudioFormat((float) RATE, 16, 2, true, false));
  }

  @Override
  public Capture start(AudioFormat format, int bufferBytes) {
    timesOpened.incrementAndGet();
    reader = Thread.currentThread();
    return new Capture() {
      @Override
      public int bufferSize() {
        return bufferBytes;
      }

      @Override
      public int available() {
        if (isOverrun(takes.peek())) {
          takes.remove();
          return bufferBytes;
        }
        return bufferBytes / 2;
      }

      @Override
      public int read(byte[] bytes, int count) {
        fill(ByteBuffer.wrap(bytes, 0, count).order(ByteOrder.LITTLE_ENDIAN));
        return count;
      }

      @Override
      public void close() {}
    };
  }

  private static boolean isOverrun(FloatBuffer take) {
    return take != null && take.capacity() == 0;
  }

  private void fill(ByteBuffer block) {
    FloatBuffer take = takes.peek();
    if (take == null) {
      LockSupport.parkNanos(5_000_000);
    }
    while (block.hasRemaining()) {
      float dry = take != null && take.hasRemaining() ? take.get() : 0;
      block.putShort((short) (Math.max(-1, Math.min(1, OVERDRIVE * dry)) * Short.MAX_VALUE));
      block.putShort((short) (dry * Short.MAX_VALUE));
    }
    if (take != null && !isOverrun(take) && !take.hasRemaining()) {
      takes.remove();
    }
  }
}
