package org.strumcheck.pedal.audio.timing;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Input and output on one timeline, that of the input's samples. Sounds leave early by the
 * calibrated latency, so a player who keeps time with one placed at t is heard at t.
 *
 * <p>It has no thread of its own, and nothing here waits.
 */
public final class Duplex {
  /** How far the output runs ahead of the ear: room for a pause of the JVM. */
  public static final double BUFFER_SECONDS = 0.15;

  /** For a sound to get from the drill's thread to the output's. */
  private static final double HANDOVER_SECONDS = 0.1;

  /** How much slower than the computer's an interface's clock may run. Crystals do far better. */
  private static final double SLOWEST_CLOCK = 300e-6;

  /** Blocks later than this are not a backlog: the stream itself has paused. */
  private static final double LONGEST_BACKLOG_SECONDS = 1;

  /** A backlog clears within this time. If every block in it is late, packets were dropped. */
  private static final double WINDOW_SECONDS = 2;

  /** Less than this is the audio thread's polling. */
  private static final double LEAST_DROP_SECONDS = 0.002;

  /** Whether sounds can be heard. */
  public enum Output {
    /** Nothing is to be played, or the line is being opened. */
    IDLE,
    PLAYING,
    /** The input has no output, or it is busy or gone. It is being tried again. */
    MISSING
  }

  /** The origin is the clock's reading at the stream's first sample. */
  private record Progress(long stream, int sampleRate, long samples, double origin) {}

  private final DoubleSupplier clock;
  private volatile Progress progress = new Progress(0, 0, 0, 0);
  private volatile @Nullable Sound sound;
  private volatile @Nullable InputTap tap;
  private volatile @Nullable BarLines bars;
  private volatile Output output = Output.IDLE;
  private volatile double latency;
  private volatile float gain = 1;

  // The audio thread's own.
  private long windowStart;
  private double leastLateness = Double.POSITIVE_INFINITY;

  public Duplex(DoubleSupplier clock) {
    this.clock = clock;
  }

  public StreamTime time() {
    Progress at = progress;
    if (at.sampleRate() == 0) {
      return new StreamTime(at.stream(), 0, 0, 0);
    }
    double heard = (double) at.samples() / at.sampleRate();
    return new StreamTime(at.stream(), at.sampleRate(), clock.getAsDouble() - at.origin(), heard);
  }

  /** A sound must be handed over this many seconds before its time, or it loses its start. */
  public double notice() {
    return BUFFER_SECONDS + HANDOVER_SECONDS + Math.max(0, latency);
  }

  /** Replaces what is played. The output is held open until this is null. */
  public void play(@Nullable Sound sound) {
    this.sound = sound;
  }

  public void tap(@Nullable InputTap tap) {
    this.tap = tap;
  }

  /** Asks for the playing mode bar by bar; null for the listener's usual chunks. */
  public void countBars(@Nullable BarLines bars) {
    this.bars = bars;
  }

  public @Nullable BarLines bars() {
    return bars;
  }

  /** Ends the sound, the tap and the count of bars. */
  public void release() {
    play(null);
    tap(null);
    countBars(null);
  }

  public Output output() {
    return output;
  }

  /** Sets the round trip from output to input in seconds, and the level in dB below full. */
  public void adjust(double latency, double levelDb) {
    this.latency = latency;
    gain = (float) Math.pow(10, levelDb / 20);
  }

  /** For the audio thread: a stream begins, or with a rate of 0 ends. */
  public void restart(int sampleRate) {
    startWindow(0);
    progress = new Progress(progress.stream() + 1, sampleRate, 0, clock.getAsDouble());
  }

  /** For the audio thread: runs the tap over a block, and counts it. */
  public void pass(float[] block, int offset, int count) {
    Progress before = progress;
    advance(count);
    InputTap current = tap;
    if (current != null) {
      current.pass(block, offset, count, before.samples(), before.sampleRate());
    }
  }

  /**
   * For the audio thread: counts samples. A block can be late but never early, so the earliest
   * rule.
   */
  public void advance(long count) {
    Progress at = progress;
    long samples = at.samples() + count;
    double implied = clock.getAsDouble() - (double) samples / at.sampleRate();
    double allowed = at.origin() + SLOWEST_CLOCK * count / at.sampleRate();
    double origin =
        implied - allowed > LONGEST_BACKLOG_SECONDS ? implied : Math.min(implied, allowed);
    leastLateness = Math.min(leastLateness, implied - origin);
    if (samples - windowStart >= WINDOW_SECONDS * at.sampleRate()) {
      origin += leastLateness > LEAST_DROP_SECONDS ? leastLateness : 0;
      startWindow(samples);
    }
    progress = new Progress(at.stream(), at.sampleRate(), samples, origin);
  }

  private void startWindow(long samples) {
    windowStart = samples;
    leastLateness = Double.POSITIVE_INFINITY;
  }

  /** For the output's thread: fills the block that leaves as the input reaches a position. */
  public void render(float[] block, long position, int sampleRate) {
    Arrays.fill(block, 0);
    Sound current = sound;
    if (current != null) {
      current.addTo(block, position + Math.round(latency * sampleRate), sampleRate);
    }
    float level = gain;
    for (int i = 0; i < block.length; i++) {
      block[i] = Math.max(-1, Math.min(1, block[i] * level));
    }
  }

  /** For the output's thread. */
  public void report(Output output) {
    this.output = output;
  }

  public boolean hasSound() {
    return sound != null;
  }
}
