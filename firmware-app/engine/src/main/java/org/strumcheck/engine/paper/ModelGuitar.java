package org.strumcheck.engine.paper;

import java.util.SplittableRandom;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.music.Pitch;

/**
 * An imagined guitar that stands in for the recorded ones in Mazhar's database. Its strings are
 * stiff and plucked, and are modelled only as they ring once the transient has passed.
 */
final class ModelGuitar {
  /** Little of a string is left above this after a quarter of a second. */
  private static final double HIGHEST_PARTIAL_HERTZ = 4000;

  /** A body or a pickup lifts some partials and sinks others by about this much. */
  private static final double RESONANCE_DB = 4;

  /** A guitar that has just been tuned is still a few cents out. */
  private static final double DETUNING_SEMITONES = 0.04;

  /** Whitening lifts the floor between partials, so a reference needs one as a recording has. */
  private static final double NOISE_LEVEL = 0.02;

  private final long seed;
  private final double a4;
  private final int length;

  /** The seed chooses the guitar; its chords are {@code length} samples long. */
  ModelGuitar(long seed, double a4, int length) {
    this.seed = seed;
    this.a4 = a4;
    this.length = length;
  }

  /** The sound of the room, to which the strings are added. */
  float[] noiseFloor() {
    SplittableRandom random = new SplittableRandom(-seed);
    float[] noise = new float[length];
    for (int i = 0; i < length; i++) {
      noise[i] = (float) (NOISE_LEVEL * random.nextGaussian());
    }
    return noise;
  }

  /** One string, at about unit level. */
  float[] ring(Pitch pitch) {
    SplittableRandom guitar = new SplittableRandom(seed);
    double rollOff = guitar.nextDouble(0.7, 1.6); // from bright steel to mellow nylon
    double dampingPerHertz = guitar.nextDouble(0.001, 0.005);
    double stiffness = guitar.nextDouble(1e-5, 1e-4);

    SplittableRandom pluck = new SplittableRandom(128 * seed + pitch.midi());
    double position = pluck.nextDouble(0.1, 0.25); // as a share of the string, from the bridge
    double fundamental = Pitch.hertz(pitch.midi() + DETUNING_SEMITONES * pluck.nextGaussian(), a4);

    float[] sound = new float[length];
    for (int n = 1; n == 1 || n * fundamental < HIGHEST_PARTIAL_HERTZ; n++) {
      double hertz = n * fundamental * Math.sqrt(1 + stiffness * n * n);
      double plucked =
          Math.sin(Math.PI * n * position) / Math.sin(Math.PI * position) / Math.pow(n, rollOff);
      double left = Math.exp(-dampingPerHertz * hertz * ChordFeatures.TRANSIENT_SECONDS);
      double resonance = Math.pow(10, RESONANCE_DB * pluck.nextGaussian() / 20);
      addPartial(sound, hertz, plucked * left * resonance, pluck.nextDouble(2 * Math.PI));
    }
    return sound;
  }

  /** A two-term recurrence, which is many times quicker than a sine for every sample. */
  private static void addPartial(float[] sound, double hertz, double amplitude, double phase) {
    double step = 2 * Math.PI * hertz / Analysis.RATE;
    double twiceCosine = 2 * Math.cos(step);
    double before = amplitude * Math.sin(phase - step);
    double now = amplitude * Math.sin(phase);
    for (int i = 0; i < sound.length; i++) {
      sound[i] += (float) now;
      double next = twiceCosine * now - before;
      before = now;
      now = next;
    }
  }
}
