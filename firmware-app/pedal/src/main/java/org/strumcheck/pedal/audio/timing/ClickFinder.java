package org.strumcheck.pedal.audio.timing;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/** Finds the {@link Click}s that come back into the input, and then filters them out. */
public final class ClickFinder implements InputTap {
  /** Whole cycles of the click's tone, so that a frame's sum is its envelope. */
  private static final double FRAME_SECONDS = 7 / Click.HERTZ;

  /** On each side of a peak: the click has died away by then. */
  private static final int REACH = 6;

  /** -66 dBFS, below which an input counts as silent. */
  private static final double FAINTEST = 5e-4;

  /** A click rises this far out of what came before it. */
  private static final double PROMINENCE = 4;

  /** The least share of the input's power, at the peak, that is the click's tone. */
  private static final double PURITY = 0.5;

  private final ClickFilter filter = new ClickFilter();
  private final Queue<Double> found = new ConcurrentLinkedQueue<>();
  private final double[] levels = new double[2 * REACH + 1];
  private final double[] powers = new double[levels.length];
  private double real;
  private double imaginary;
  private double energy;
  private int summed;

  /** The time of the next click found, if any. Any thread may ask. */
  public @Nullable Double poll() {
    return found.poll();
  }

  @Override
  public void pass(float[] block, int offset, int count, long from, int sampleRate) {
    int frame = (int) Math.round(FRAME_SECONDS * sampleRate);
    for (int i = 0; i < count; i++) {
      double sample = block[offset + i];
      double phase = 2 * Math.PI * Click.HERTZ * summed / sampleRate;
      real += sample * Math.cos(phase);
      imaginary += sample * Math.sin(phase);
      energy += sample * sample;
      if (++summed == frame) {
        endFrame((double) (from + i + 1) / sampleRate, (double) frame / sampleRate);
      }
    }
    filter.pass(block, offset, count, from, sampleRate);
  }

  private void endFrame(double time, double frameSeconds) {
    push(levels, 2 * Math.hypot(real, imaginary) / summed);
    push(powers, energy / summed);
    real = 0;
    imaginary = 0;
    energy = 0;
    summed = 0;
    double before = levels[REACH - 1];
    double peak = levels[REACH];
    double after = levels[REACH + 1];
    boolean standsOut = peak > FAINTEST && peak > PROMINENCE * levels[0];
    boolean pure = peak * peak / 2 > PURITY * powers[REACH];
    if (peak > before && peak >= after && standsOut && pure) {
      double between = (before - after) / (2 * (before - 2 * peak + after));
      found.add(time - (REACH + 0.5 - between) * frameSeconds);
    }
  }

  private static void push(double[] history, double value) {
    System.arraycopy(history, 1, history, 0, history.length - 1);
    history[history.length - 1] = value;
  }
}
