package org.strumcheck.lab.scene;

import org.strumcheck.lab.corpus.Corpus;
import org.strumcheck.lab.corpus.Signals;

/** Everything between the strings and the converter: amplifier, room, microphone and noise. */
final class Studio {
  private final Reverb reverb;
  private final Noises noises;

  Studio(Corpus corpus, SeededRandom random) {
    reverb = new Reverb(corpus.rooms(), random);
    noises = new Noises(corpus.noises());
  }

  /** Changes dry audio in place into what some interface somewhere would deliver. */
  void record(float[] audio, boolean driven, SeededRandom random) {
    if (driven) {
      drive(audio, random);
    }
    if (random.chance(0.55)) {
      reverb.addTo(audio, random.between(-20, 4), random);
    }
    if (random.chance(0.8)) {
      equalise(audio, random);
    }
    boolean silent = Signals.peak(audio) < 1e-6;
    double level = silent ? 1 : playingLevel(audio);
    if (silent || random.chance(0.45)) {
      double below = random.chance(0.5) ? random.between(-6, 5) : random.between(5, 40);
      Signals.add(audio, noises.any(audio.length, random), 0, level * Signals.gain(-below));
    }
    if (random.chance(0.08)) {
      Noises.addMetronome(audio, level * random.ratio(0.1, 4), random);
    } else if (random.chance(0.04)) {
      Noises.addDrums(audio, level * random.ratio(0.05, 1.5), random);
    }
    if (random.chance(0.93)) {
      Signals.add(
          audio, random.noise(audio.length), 0, level * Signals.gain(random.between(-80, -35)));
    }
    Signals.scale(audio, Signals.gain(random.between(-40, -1)) / Signals.peak(audio));
  }

  /** The level while something is played: the loud stretches outweigh the rests. */
  private static double playingLevel(float[] audio) {
    int stretch = 8000;
    double weighted = 0;
    double total = 0;
    for (int at = 0; at < audio.length; at += stretch) {
      double rms = Signals.rms(audio, at, stretch);
      weighted += rms * rms;
      total += rms;
    }
    return weighted / total;
  }

  static void drive(float[] audio, SeededRandom random) {
    Filters.highPass(audio, random.ratio(60, 700));
    Signals.add(
        audio, random.noise(audio.length), 0, Signals.peak(audio) * random.ratio(1e-5, 5e-4));
    float gain = (float) (random.ratio(2, 250) / Signals.peak(audio));
    float bias = (float) random.between(0, 0.25);
    for (int i = 0; i < audio.length; i++) {
      audio[i] = saturated(gain * audio[i] + bias) - saturated(bias);
    }
    Filters.highPass(audio, 60);
    Filters.lowPass(audio, random.ratio(2500, 5500));
  }

  private static float saturated(float x) {
    return x / (float) Math.sqrt(1 + x * x);
  }

  private static void equalise(float[] audio, SeededRandom random) {
    for (int bell = 0; bell < 4; bell++) {
      Filters.bell(audio, random.ratio(80, 6000), random.ratio(0.5, 4), random.around(0, 5));
    }
    if (random.chance(0.35)) {
      Filters.highPass(audio, random.ratio(60, 300));
    }
    if (random.chance(0.12)) {
      // A phone's microphone leaves next to nothing of the bass strings' fundamentals.
      double corner = random.ratio(130, 380);
      Filters.highPass(audio, corner);
      Filters.highPass(audio, corner);
    }
    if (random.chance(0.2)) {
      Filters.lowPass(audio, random.ratio(1500, 7000));
    }
    if (random.chance(0.3)) {
      Filters.brighten(audio, random.between(0.3, 0.93));
    }
  }
}
