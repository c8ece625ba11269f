package org.strumcheck.pedal.audio.timing;

import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The voices of a kit that keeps out of the band where strokes are heard, 60 Hz to 6.8 kHz. The
 * kick lies below it, and the noise of snare and hi-hat above. Their only sound within it is the
 * {@link Click}, which {@link ClickFilter} takes out with the kick. So no level or delay has to be
 * known.
 */
enum Drum {
  KICK(0.55, 0.3),
  SNARE(0.4, 0.55),
  HAT(0.25, 0);

  /** The listener's resampler takes what is above this down by 65 dB. */
  private static final double LOWEST_NOISE_HERTZ = 9300;

  private static final double HIGHEST_NOISE_HERTZ = 14_000;

  /** Enough, at random pitches, to be heard as noise. */
  private static final int NOISE_PARTIALS = 120;

  /** A sharper start would splash down into the listener's band. */
  private static final double NOISE_ATTACK_SECONDS = 0.002;

  /** Time constants, after which the noise is 60 dB down. */
  private static final double NOISE_LENGTH = 7;

  /** A fifth under a dropped D, and as low as most headphones go. */
  static final double KICK_HERTZ = 48;

  /** From silence to silence; a third of it is loud. */
  private static final double KICK_SECONDS = 0.14;

  /** The kick swells, so its peak comes just after the beater's click. */
  private static final double KICK_PEAK_SECONDS = 0.015;

  private record Voice(Drum drum, int sampleRate) {}

  private static final Map<Voice, float[]> BODIES = new ConcurrentHashMap<>();

  private final double body;
  private final double stick;

  /** The two levels add up to at most 1, with a hi-hat on top of the kick. */
  Drum(double body, double stick) {
    this.body = body;
    this.stick = stick;
  }

  Sound at(double time) {
    double start = this == KICK ? time + KICK_PEAK_SECONDS - KICK_SECONDS / 2 : time;
    return (block, from, sampleRate) -> {
      float[] wave = BODIES.computeIfAbsent(new Voice(this, sampleRate), v -> wave(sampleRate));
      long first = Math.round(start * sampleRate);
      long end = Math.min(first + wave.length, from + block.length);
      for (long at = Math.max(first, from); at < end; at++) {
        block[(int) (at - from)] += (float) body * wave[(int) (at - first)];
      }
      // A slow stream has no room for the noise, and a soft click stands in.
      double click = wave.length == 0 ? Math.max(stick, body / 2) : stick;
      if (click > 0) {
        Click.add(time, click, block, from, sampleRate);
      }
    };
  }

  private float[] wave(int sampleRate) {
    return switch (this) {
      case KICK -> thump(sampleRate);
      case SNARE -> noise(0.04, sampleRate);
      case HAT -> noise(0.012, sampleRate);
    };
  }

  private static float[] thump(int sampleRate) {
    float[] wave = new float[(int) (KICK_SECONDS * sampleRate)];
    for (int i = 0; i < wave.length; i++) {
      double t = (double) i / sampleRate - KICK_SECONDS / 2;
      double envelope = Math.pow(Math.cos(Math.PI * t / KICK_SECONDS), 4);
      wave[i] = (float) (envelope * Math.sin(2 * Math.PI * KICK_HERTZ * t));
    }
    return wave;
  }

  private static float[] noise(double decaySeconds, int sampleRate) {
    if (sampleRate < 2 * HIGHEST_NOISE_HERTZ) {
      return new float[0];
    }
    float[] wave = new float[(int) (NOISE_LENGTH * decaySeconds * sampleRate)];
    Random random = new Random(1);
    for (int partial = 0; partial < NOISE_PARTIALS; partial++) {
      double hertz = random.nextDouble(LOWEST_NOISE_HERTZ, HIGHEST_NOISE_HERTZ);
      addSine(wave, 2 * Math.PI * hertz / sampleRate, random.nextDouble(2 * Math.PI));
    }
    float peak = 0;
    for (int i = 0; i < wave.length; i++) {
      double t = (double) i / sampleRate;
      double rise = Math.sin(Math.PI / 2 * Math.min(1, t / NOISE_ATTACK_SECONDS));
      wave[i] *= (float) (rise * rise * Math.exp(-t / decaySeconds));
      peak = Math.max(peak, Math.abs(wave[i]));
    }
    for (int i = 0; i < wave.length; i++) {
      wave[i] /= peak;
    }
    return wave;
  }

  /** By recurrence, since this runs on the output's thread the first time that a drum sounds. */
  private static void addSine(float[] wave, double step, double phase) {
    double turn = 2 * Math.cos(step);
    double before = Math.sin(phase - step);
    double now = Math.sin(phase);
    for (int i = 0; i < wave.length; i++) {
      wave[i] += (float) now;
      double next = turn * now - before;
      before = now;
      now = next;
    }
  }
}
