package org.strumcheck.pedal.audio.live;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.LineUnavailableException;

/** An {@link Interface} whose time passes only as the test plays into it. */
final class SimulatedCard implements Soundcard, Soundcard.Capture {
  private static final int OUTPUT_FRAME_BYTES = 4;

  /** What has left the output, at the input's rate and on the room's clock. */
  final float[] speaker;

  /** The delay of a cable from the output to the guitar's socket, in samples; 0 for no cable. */
  int cable;

  int position;

  private final Interface kind;
  private final ByteBuffer captured = ByteBuffer.allocate(1 << 16);
  private int captureBytes;
  private Output output;

  SimulatedCard(Interface kind) {
    this.kind = kind;
    speaker = new float[60 * kind.rate];
  }

  void pass(float guitar) {
    speaker[position] = output == null ? 0 : output.next();
    float socket = guitar + (cable > 0 && position >= cable ? speaker[position - cable] / 4 : 0);
    int inCycle = (position + kind.rate / 2) % (2 * kind.rate);
    if (kind != Interface.DROPPED_PACKETS || inCycle >= 3 * kind.rate / 1000) {
      for (int channel = 1; channel <= kind.channels; channel++) {
        int sample = (int) (on(channel, socket) * (double) Integer.MAX_VALUE);
        for (int shift = Integer.SIZE - kind.bits; shift < Integer.SIZE; shift += Byte.SIZE) {
          captured.put((byte) (sample >> shift));
        }
      }
    }
    position++;
  }

  private float on(int channel, float socket) {
    if (kind == Interface.WET_AND_DRY) {
      return channel == 1 ? (float) Math.tanh(50 * socket) : socket;
    }
    return channel == 1 ? socket : channel == 2 ? 0 : speaker[position];
  }

  @Override
  public InputDevice device() {
    return new InputDevice(kind.name(), kind + " (USB)");
  }

  @Override
  public List<AudioFormat> formats() {
    return List.of(new AudioFormat((float) kind.rate, kind.bits, kind.channels, true, false));
  }

  @Override
  public Capture start(AudioFormat format, int bufferBytes) {
    captureBytes = bufferBytes;
    return this;
  }

  @Override
  public int bufferSize() {
    return captureBytes;
  }

  @Override
  public int available() {
    return captured.position();
  }

  int framesWaiting() {
    return available() / formats().get(0).getFrameSize();
  }

  @Override
  public int read(byte[] bytes, int count) {
    captured.flip().get(bytes, 0, count).compact();
    return count;
  }

  @Override
  public void close() {}

  @Override
  public Playback play(AudioFormat format, int bufferBytes) throws LineUnavailableException {
    if (kind == Interface.DONGLE) {
      throw new LineUnavailableException("It has no output");
    }
    int pinned = captureBytes / formats().get(0).getFrameSize() * OUTPUT_FRAME_BYTES;
    output = new Output(kind == Interface.PINNED_BUFFER ? pinned : bufferBytes);
    return output;
  }

  private final class Output implements Playback {
    private final int size;
    private final float[] frames = new float[speaker.length];
    private int written;
    private double played;

    Output(int size) {
      this.size = size;
    }

    float next() {
      float sample = frames[(int) played];
      played = Math.min(written, played + (kind == Interface.TWO_CLOCKS ? 1.0002 : 1));
      return sample;
    }

    @Override
    public int bufferSize() {
      return size;
    }

    /** The driver tells its position in periods of 20 ms. */
    @Override
    public int available() {
      int period = kind.rate / 50;
      return size - OUTPUT_FRAME_BYTES * (written - (int) played / period * period);
    }

    @Override
    public int write(byte[] bytes, int count) {
      ByteBuffer stereo = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
      for (int at = 0; at < count; at += OUTPUT_FRAME_BYTES) {
        frames[written++] = stereo.getShort(at) / 32768f;
      }
      return count;
    }

    @Override
    public void close() {
      output = null;
    }
  }
}
