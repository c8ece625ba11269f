package org.strumcheck.lab.scene;

import java.util.List;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.lab.corpus.Sample;
import org.strumcheck.lab.corpus.Signals;

/** Sounds that are not a guitar: recorded, and modelled where the recordings are few. */
final class Noises {
  private final List<float[]> recorded;

  Noises(List<float[]> recordings) {
    // Each at several speeds: one voice becomes many, and one kitchen's plates another's.
    recorded =
        recordings.stream()
            .map(Sample::new)
            .flatMap(
                sample ->
                    List.of(-7.0, -3.5, -1.3, 0.0, 1.7, 4.0, 7.4).stream()
                        .map(semitones -> sample.transposed(semitones, Integer.MAX_VALUE)))
            .toList();
  }

  /** Some noise or other, at an RMS of 1. */
  float[] any(int length, SeededRandom random) {
    float[] noise = new float[length];
    double kind = random.nextDouble();
    if (kind < 0.66) {
      Signals.addNoise(noise, random.pick(recorded), 1, random);
    } else if (kind < 0.78) {
      voice(noise, random);
    } else if (kind < 0.88) {
      hum(noise, random);
    } else {
      noise = random.noise(length);
      Filters.soften(noise, random.ratio(50, 20_000));
    }
    if (random.chance(0.5)) {
      Filters.bell(noise, random.ratio(100, 4000), random.ratio(0.4, 2), random.around(0, 7));
    }
    Signals.scale(noise, 1 / Signals.rms(noise, 0, length));
    return noise;
  }

  /** Mains hum with its harmonics, from a soft drone to a dimmer's buzz. */
  private static void hum(float[] into, SeededRandom random) {
    int period = random.chance(0.5) ? Analysis.RATE / 50 : Analysis.RATE / 20;
    int cycles = period == Analysis.RATE / 50 ? 1 : 3;
    double slope = random.between(0.4, 1.6);
    double even = random.chance(0.5) ? 1 : random.ratio(0.05, 2);
    for (int harmonic = random.nextInt(3, 50); harmonic >= 1; harmonic--) {
      double level = random.ratio(0.6, 1.6) * (harmonic % 2 == 0 ? even : 1);
      double phase = random.between(0, 2 * Math.PI);
      for (int i = 0; i < period; i++) {
        double angle = 2 * Math.PI * harmonic * cycles * i / period + phase;
        into[i] += (float) (level * Math.pow(harmonic, -slope) * Math.sin(angle));
      }
    }
    for (int i = period; i < into.length; i++) {
      into[i] = into[i - period];
    }
  }

  /** Syllables: a gliding buzz through three formants, some after a hissed consonant. */
  private static void voice(float[] into, SeededRandom random) {
    double speaker = random.ratio(85, 280);
    for (int at = random.nextInt(Analysis.RATE); at < into.length; ) {
      float[] syllable = random.noise(Analysis.samples(random.ratio(0.08, 0.4)));
      double hertz = speaker * random.ratio(0.85, 1.2);
      double glide =
          Math.pow(random.ratio(1.04, 1.3), (random.chance(0.6) ? -1. : 1) / syllable.length);
      double phase = 0;
      for (int i = 0; i < syllable.length; i++) {
        hertz *= glide * (1 + 2e-4 * syllable[i]);
        phase = (phase + hertz / Analysis.RATE) % 1;
        syllable[i] = (float) (phase - 0.5 + 0.02 * syllable[i]);
      }
      Filters.soften(syllable, 500);
      Filters.bell(syllable, random.ratio(280, 850), 2, 18);
      Filters.bell(syllable, random.ratio(900, 2300), 3, 18);
      Filters.bell(syllable, random.ratio(2400, 3300), 4, 14);
      Filters.fadeIn(syllable, Analysis.samples(random.ratio(0.005, 0.06)));
      Signals.fadeOut(syllable, syllable.length / 3);
      Signals.add(into, syllable, at, random.ratio(0.4, 1));
      if (random.chance(0.5)) {
        float[] hiss = burst(random.ratio(0.005, 0.04), random.ratio(1500, 6000), random);
        Signals.add(into, hiss, at - hiss.length / 2, random.ratio(0.03, 0.3));
      }
      at += syllable.length + Analysis.samples(random.ratio(0.005, 0.6));
    }
  }

  /** A metronome that leaks into the input: a short beep or a tick, on a steady beat. */
  static void addMetronome(float[] into, double level, SeededRandom random) {
    double hertz = random.ratio(700, 4000);
    double seconds = random.ratio(0.002, 0.02);
    float[] click = burst(seconds, hertz, random);
    if (random.chance(0.7)) {
      for (int i = 0; i < click.length; i++) {
        click[i] = (float) Math.sin(2 * Math.PI * hertz * i / Analysis.RATE);
      }
      Filters.decay(click, 0, seconds);
    }
    int beat = Analysis.samples(random.between(0.3, 1));
    for (int at = random.nextInt(beat); at < into.length; at += beat) {
      Signals.add(into, click, at, level);
    }
  }

  /** A drum machine that leaks into the input: kick, snare and hi-hat, in eighths. */
  static void addDrums(float[] into, double level, SeededRandom random) {
    float[] kick = new float[Analysis.RATE / 4];
    double hertz = random.ratio(45, 75);
    double drop = random.between(0.5, 2.5);
    double phase = 0;
    for (int i = 0; i < kick.length; i++) {
      phase += 2 * Math.PI * hertz * (1 + drop * Math.exp(-i / 300.0)) / Analysis.RATE;
      kick[i] = (float) (2 * Math.sin(phase));
    }
    Filters.decay(kick, 0, random.ratio(0.015, 0.06));
    float[] snare = burst(random.ratio(0.01, 0.05), random.ratio(1000, 4500), random);
    float[] hat = burst(random.ratio(0.003, 0.02), random.ratio(5000, 7000), random);
    int eighth = Analysis.samples(random.between(0.17, 0.5));
    for (int count = 0, at = random.nextInt(eighth); at < into.length; count++, at += eighth) {
      Signals.add(into, hat, at, level * random.ratio(0.1, 0.5));
      if (count % 2 == 0) {
        Signals.add(into, count % 4 == 0 ? kick : snare, at, level);
      }
    }
  }

  /** A decaying puff of noise around one frequency, starting at an RMS of about 1. */
  static float[] burst(double seconds, double hertz, SeededRandom random) {
    float[] burst = random.noise(Analysis.samples(5 * seconds));
    Filters.bandPass(burst, hertz, random.ratio(0.4, 2.5));
    Signals.scale(burst, 1 / Signals.rms(burst, 0, burst.length));
    Filters.decay(burst, 0, seconds);
    return burst;
  }
}
