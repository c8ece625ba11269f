package org.strumcheck.pedal.audio.timing;

import java.util.ArrayList;
import java.util.List;

/**
 * Takes the {@link Click}'s band out of the input. Whatever way the click leaks in, by cable, room
 * or the interface's own mixer, it stays in that band, so neither its delay nor its level matters.
 */
public final class ClickFilter implements InputTap {
  /** Notches spread over the click's spectrum, in hertz from its centre. */
  private static final double[] NOTCHES = {-75, -25, 25, 75};

  /** Wider would take more of the click, and more of the guitar. */
  private static final double NOTCH_WIDTH_HERTZ = 300;

  private static final float FULL_SCALE = 0.999f;

  /** The same for the kick drum. */
  private static final double[] KICK_NOTCHES = {-7, 7};

  private static final double KICK_NOTCH_WIDTH_HERTZ = 20;

  private final boolean drums;
  private List<Notch> notches = List.of();
  private int tunedFor;

  public ClickFilter() {
    this(Groove.CLICK);
  }

  /** With the drums, it takes the kick's band out too. */
  public ClickFilter(Groove groove) {
    drums = groove == Groove.DRUMS;
  }

  @Override
  public void pass(float[] block, int offset, int count, long from, int sampleRate) {
    if (sampleRate != tunedFor) {
      tunedFor = sampleRate;
      notches = new ArrayList<>();
      for (double by : NOTCHES) {
        notches.add(new Notch(Click.HERTZ + by, NOTCH_WIDTH_HERTZ, sampleRate));
      }
      if (drums) {
        for (double by : KICK_NOTCHES) {
          notches.add(new Notch(Drum.KICK_HERTZ + by, KICK_NOTCH_WIDTH_HERTZ, sampleRate));
        }
      }
    }
    for (int i = offset; i < offset + count; i++) {
      double sample = block[i];
      for (int n = 0; n < notches.size(); n++) {
        sample = notches.get(n).next(sample);
      }
      // The listener knows clipping by its flat tops, which filtering would hide.
      block[i] = Math.abs(block[i]) >= FULL_SCALE ? block[i] : (float) sample;
    }
  }

  /** A second-order notch with unit gain on both sides. */
  private static final class Notch {
    /** Keeps the state out of the slow denormal numbers in digital silence. */
    private static final double TINY = 1e-20;

    private final double gain;
    private final double turn;
    private double first;
    private double second;

    Notch(double hertz, double width, int sampleRate) {
      gain = 1 / (1 + Math.tan(Math.PI * width / sampleRate));
      turn = -2 * gain * Math.cos(2 * Math.PI * hertz / sampleRate);
    }

    double next(double in) {
      double out = gain * in + first;
      first = turn * (in - out) + second + TINY;
      second = gain * in - (2 * gain - 1) * out;
      return out;
    }
  }
}
