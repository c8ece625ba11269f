package org.strumcheck.pedal.audio;

/**
 * Makes one channel of many, by taking the chosen one or following the loudest. Mixing would cancel
 * channels in opposite phase, add an empty input's noise and hide clipping. The choice depends only
 * on samples that have passed, and not on the block size.
 */
public final class ChannelPicker {
  /** A rival must be 6 dB louder, so that the two sides of a stereo recording never alternate. */
  private static final double TAKEOVER = 4;

  /** Long enough to outlast a pause, short enough to follow a cable moved to the other input. */
  private static final double MEMORY_SECONDS = 5;

  /**
   * Keeps the energies and offsets of silent channels from decaying into slow, denormal numbers.
   */
  private static final double FLOOR = 1e-20;

  /** A steady offset is not loudness. Following it this fast leaves all above 30 Hz. */
  private static final double OFFSET_SECONDS = 0.005;

  /** Interfaces that return their own playback do so on the channels after these. */
  private static final int SURE_SOCKETS = 2;

  private final double[] energy;
  private final double[] offset;
  private final double offsetStep;
  private final double keep;
  private final boolean follows;
  private int current;
  private boolean started;
  private boolean playingBack;

  /** The channel counts from 1, or is {@link InputChoice#LOUDEST_CHANNEL}. */
  public ChannelPicker(int sampleRate, int channels, int channel) {
    energy = new double[channels];
    offset = new double[channels];
    offsetStep = 1 / (OFFSET_SECONDS * sampleRate);
    keep = Math.exp(-1 / (MEMORY_SECONDS * sampleRate));
    follows = channel == InputChoice.LOUDEST_CHANNEL && channels > 1;
    current = Math.max(0, channel - 1);
  }

  /** The channel being taken, counted from 1. */
  public int channel() {
    return current + 1;
  }

  /** While the pedal is playing, no channel that could be a loopback of that may take over. */
  public void setPlayingBack(boolean playing) {
    playingBack = playing;
  }

  public void pick(float[] interleaved, int frames, float[] mono) {
    for (int frame = 0; frame < frames; frame++) {
      int start = frame * energy.length;
      if (follows) {
        follow(interleaved, start);
      }
      mono[frame] = interleaved[start + current];
    }
  }

  private void follow(float[] interleaved, int start) {
    int loudest = 0;
    for (int channel = 0; channel < energy.length; channel++) {
      double sample = interleaved[start + channel];
      double swing = started ? sample - offset[channel] : 0;
      offset[channel] = started ? offset[channel] + offsetStep * swing + FLOOR : sample;
      boolean suspect = playingBack && channel >= SURE_SOCKETS && channel != current;
      energy[channel] = suspect ? FLOOR : energy[channel] * keep + swing * swing + FLOOR;
      loudest = energy[channel] > energy[loudest] ? channel : loudest;
    }
    started = true;
    if (energy[loudest] > TAKEOVER * energy[current]) {
      current = loudest;
    }
  }
}
