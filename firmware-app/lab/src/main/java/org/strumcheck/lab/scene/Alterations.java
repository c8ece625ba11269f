package org.strumcheck.lab.scene;

import java.util.ArrayList;
import java.util.List;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.music.Pitch;
import org.strumcheck.lab.corpus.Signals;

/**
 * Makes a plainly played real note, in place, into one with another touch. The ranges are wide, so
 * that a classifier learns what such notes share and not one way of making them.
 */
public final class Alterations {
  private static final double DB_PER_NEPER = 8.686;
  private static final int LEVEL_SPAN = Analysis.samples(0.2);
  private static final double OVER_OWN_TREBLE = 1.5;
  private static final int PIANOS = 6;

  private final SeededRandom random;
  private final Reverb undampedStrings;

  public Alterations(SeededRandom random) {
    this.random = random;
    List<float[]> pianos = new ArrayList<>();
    for (int i = 0; i < PIANOS; i++) {
      pianos.add(everyString());
    }
    undampedStrings = new Reverb(pianos, Rig.REVERB_SIZE);
  }

  /** The hand stops a string that has rung freely. */
  public void stop(float[] note, int at) {
    Filters.decay(note, at, random.ratio(0.006, 0.05));
  }

  /** Another instrument, or older strings: the note is still plain, but dies a little sooner. */
  public void shorten(float[] note) {
    Filters.decay(note, 0, DB_PER_NEPER / random.ratio(3, 22));
  }

  /** A palm or a finger on the string: it loses this much a second, and its overtones go first. */
  public void damp(float[] note, double hertz, double decibelsPerSecond) {
    Filters.decay(note, 0, DB_PER_NEPER / decibelsPerSecond);
    // A loss that grows with the square of the frequency closes a filter as one over root time.
    double corner = Math.max(hertz, 100) * random.ratio(1.2, 30) * Math.sqrt(0.1 * Analysis.RATE);
    float[] states = new float[3];
    float smoothing = 1;
    for (int i = 0; i < note.length; i++) {
      if (i % 16 == 0) {
        smoothing =
            (float) (1 - Math.exp(-2 * Math.PI * corner / Math.sqrt(i + 1) / Analysis.RATE));
      }
      for (int pole = 0; pole < states.length; pole++) {
        states[pole] += smoothing * (note[i] + 1e-12f - states[pole]);
        note[i] = states[pole];
      }
    }
  }

  /** The string meets a fret once a period: from the start, or {@code late} as the finger eases. */
  public void buzz(float[] note, double hertz, boolean late) {
    int from = Analysis.samples(late ? random.between(0.05, 0.25) : random.between(0, 0.02));
    if (random.chance(0.5)) {
      Filters.decay(note, from, DB_PER_NEPER / random.ratio(15, 130));
    }
    float[] rattle = collisions(hertz, note.length - from, random.ratio(1800, 6500));
    Filters.decay(rattle, 0, random.ratio(0.08, 0.8));
    Filters.decay(rattle, Analysis.samples(random.ratio(0.12, 0.7)), 0.02);
    mix(note, rattle, from, random.between(-27, -6));
  }

  /** The thumb throws the string on to the frets: a click and a brief rattle, through a pickup. */
  public void slap(float[] note, double hertz) {
    double peak = Signals.peak(note);
    float[] rattle = collisions(hertz, note.length, random.ratio(700, 3500));
    Filters.decay(rattle, 0, random.ratio(0.015, 0.2));
    mix(note, rattle, random.nextInt(40, 160), random.between(-28, -8));
    float[] click = Noises.burst(random.ratio(0.002, 0.015), random.ratio(700, 3500), random);
    Signals.add(note, click, random.nextInt(40, 120), peak * random.ratio(0.08, 0.8));
    Filters.lowPass(note, random.ratio(2000, 7000));
  }

  /** A bow that slips or grinds: a weak fundamental, unsteady overtones and noise. */
  public void scratch(float[] note, double hertz) {
    boolean slips = random.chance(0.7);
    if (slips) {
      Filters.bell(note, hertz, 1, random.between(-16, -2));
      float[] overtones = note.clone();
      Filters.highPass(overtones, hertz * random.between(2, 5));
      float[] flutter = random.noise(note.length);
      Filters.lowPass(flutter, random.ratio(8, 60));
      double depth = random.between(0.2, 1) / Signals.rms(flutter, 0, flutter.length);
      for (int i = 0; i < note.length; i++) {
        overtones[i] *= (float) (1 + depth * flutter[i]);
      }
      Signals.add(note, overtones, 0, random.ratio(0.15, 2));
    }
    // The string still favours its own partials, so the noise gathers around them.
    float[] noise = random.noise(note.length);
    int period = (int) Math.round(Analysis.RATE / hertz);
    float feedback = (float) random.between(0, 0.85);
    for (int i = period; i < noise.length; i++) {
      noise[i] += feedback * noise[i - period];
    }
    Filters.bandPass(noise, random.ratio(800, 4000), random.ratio(0.3, 1));
    Filters.fadeIn(noise, Analysis.samples(0.05));
    double level = Signals.rms(note, 0, note.length) / Signals.rms(noise, 0, noise.length);
    Signals.add(note, noise, 0, level * Signals.gain(random.between(slips ? -32 : -20, -8)));
  }

  /** With the dampers raised, the hammer's blow and the note set every other string ringing. */
  public void raiseDampers(float[] note) {
    undampedStrings.addTo(note, random.between(-22, -6), random);
  }

  /** One click a period, each partly like the last and partly new. */
  private float[] collisions(double hertz, int length, double centre) {
    double seconds = random.ratio(0.0003, 0.003);
    float[] usual = random.noise(Analysis.samples(5 * seconds));
    double novelty = random.ratio(0.03, 2);
    float[] clicks = new float[length];
    for (double at = 0; at < length; at += Analysis.RATE / hertz) {
      float[] click = usual.clone();
      Signals.add(click, random.noise(click.length), 0, novelty);
      Filters.decay(click, 0, seconds);
      Signals.add(clicks, click, (int) Math.round(at), random.ratio(0.7, 1.4));
    }
    Filters.bandPass(clicks, centre, random.ratio(0.4, 1.5));
    return clicks;
  }

  /** A rattle under the string's own treble could not be heard, and would teach nothing. */
  private static void mix(float[] note, float[] rattle, int at, double decibels) {
    float[] treble = note.clone();
    Filters.highPass(treble, 4000);
    double level =
        Math.max(
            Signals.gain(decibels) * Signals.rms(note, at, LEVEL_SPAN),
            OVER_OWN_TREBLE * Signals.rms(treble, at, LEVEL_SPAN));
    Signals.add(note, rattle, at, level / Signals.rms(rattle, 0, LEVEL_SPAN));
  }

  /** A second of a piano's stiff strings after a knock. */
  private float[] everyString() {
    float[] response = new float[Analysis.RATE];
    for (int midi = 21; midi <= 108; midi++) {
      double fundamental = Pitch.hertz(midi + random.around(0, 0.04), Pitch.STANDARD_A4);
      for (int n = 1; n <= 12 && n * fundamental < 6000; n++) {
        double hertz = n * fundamental * Math.sqrt(1 + 4e-4 * n * n);
        double kept = Math.exp(-(0.4 + hertz / 1500) / Analysis.RATE);
        double twiceCosine = 2 * kept * Math.cos(2 * Math.PI * hertz / Analysis.RATE);
        double previous = random.nextGaussian() / Math.sqrt(n);
        double value = previous * twiceCosine / 2;
        for (int i = 0; i < response.length; i++) {
          response[i] += (float) value;
          double next = twiceCosine * value - kept * kept * previous;
          previous = value;
          value = next;
        }
      }
    }
    return response;
  }
}
