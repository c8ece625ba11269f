package org.strumcheck.pedal.audio.live;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.LineUnavailableException;
import org.strumcheck.pedal.audio.AudioException;
import org.strumcheck.pedal.audio.ChannelPicker;
import org.strumcheck.pedal.audio.PcmFormat;

/**
 * An audio interface. Java Sound reports neither an unplugged interface nor an overrun, so both are
 * inferred here.
 */
final class DeviceSource implements Source {
  /** Room for a long pause of the JVM. It adds no delay, since samples are taken as they come. */
  private static final double BUFFER_SECONDS = 0.5;

  /**
   * The line is polled, because its own read sleeps for a quarter of the buffer at a time, and
   * never returns from an interface that has stalled.
   */
  private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(2);

  /** A second without samples. Polls are counted so that our own pauses are not taken for one. */
  private static final int POLLS_UNTIL_GONE = 500;

  /** A sound server can take seconds to wake an input. */
  private static final int POLLS_UNTIL_FIRST_SAMPLE = 2000;

  private final Soundcard card;
  private final String name;
  private final PcmFormat format;
  private final Soundcard.Capture line;
  private final ChannelPicker picker;
  private final OwnSound ownSound;
  private byte[] bytes = new byte[0];
  private float[] interleaved = new float[0];
  private int patience = POLLS_UNTIL_FIRST_SAMPLE;
  private long lastRead = System.nanoTime();
  private int backlogBytes;
  private long lost;

  private DeviceSource(
      Soundcard card, PcmFormat format, Soundcard.Capture line, int channel, OwnSound ownSound) {
    this.ownSound = ownSound;
    this.card = card;
    name = card.device().description();
    this.format = format;
    this.line = line;
    picker = new ChannelPicker(format.sampleRate(), format.channels(), channel);
  }

  static DeviceSource open(Soundcard card, int channel, OwnSound ownSound) throws AudioException {
    String name = card.device().description();
    List<PcmFormat> formats = CaptureFormats.ranked(card.formats(), channel);
    if (formats.isEmpty() && !card.formats().isEmpty()) {
      boolean hasOthers = !CaptureFormats.ranked(card.formats(), 1).isEmpty();
      throw new AudioException(
          name + (hasOthers ? " has no input " + channel : " offers no format that can be used"));
    }
    for (PcmFormat format : formats) {
      int bits = format.sampleBytes() * Byte.SIZE;
      AudioFormat asked =
          new AudioFormat(
              (float) format.sampleRate(), bits, format.channels(), true, format.bigEndian());
      int bufferFrames = (int) (BUFFER_SECONDS * format.sampleRate());
      int bufferBytes = bufferFrames * format.frameBytes();
      try {
        return new DeviceSource(card, format, card.start(asked, bufferBytes), channel, ownSound);
      } catch (LineUnavailableException | IllegalArgumentException refused) {
        // Java Sound gives the same error for a busy interface as for a format that it dislikes.
      }
    }
    throw new AudioException(name + " cannot be opened; another program may be using it");
  }

  @Override
  public int read(float[] block) throws AudioException {
    int size = block.length * format.frameBytes();
    if (bytes.length != size) {
      bytes = new byte[size];
      interleaved = new float[block.length * format.channels()];
    }
    int waiting = awaitBytes(size);
    if (line.read(bytes, size) < size) {
      throw gone();
    }
    long now = System.nanoTime();
    if (waiting < line.bufferSize()) {
      lost = 0;
      backlogBytes = waiting - size;
    } else {
      // ALSA recovers by emptying the buffer: the backlog goes, and all that came since the last
      // read. Java Sound then sleeps, and what comes meanwhile is kept.
      int kept = size + line.available();
      long came = Math.round((now - lastRead) * 1e-9 * sampleRate());
      lost = Math.max(1, came + (backlogBytes - kept) / format.frameBytes());
      backlogBytes = kept - size;
    }
    lastRead = now;
    patience = POLLS_UNTIL_GONE;
    format.decode(bytes, block.length, interleaved);
    picker.setPlayingBack(ownSound.mayBeIn((double) block.length / sampleRate()));
    picker.pick(interleaved, block.length, block);
    return block.length;
  }

  private int awaitBytes(int size) throws AudioException {
    for (int poll = 0; poll < patience; poll++) {
      int available = line.available();
      if (available >= size) {
        return available;
      }
      LockSupport.parkNanos(POLL_NANOS);
    }
    throw gone();
  }

  private AudioException gone() {
    return new AudioException(name + " has stopped sending audio");
  }

  @Override
  public long lostBeforeBlock() {
    return lost;
  }

  @Override
  public Optional<Soundcard> card() {
    return Optional.of(card);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int sampleRate() {
    return format.sampleRate();
  }

  @Override
  public int channels() {
    return format.channels();
  }

  @Override
  public int channel() {
    return picker.channel();
  }

  @Override
  public void close() {
    line.close();
  }
}
