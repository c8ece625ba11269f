package org.strumcheck.lab.scene;

import org.strumcheck.lab.corpus.Corpus;
import org.strumcheck.lab.corpus.Signals;

/** Everything between the strings and the converter: amplifier, room, microphone and noise. */
final class Studio {
  private final Reverb reverb;
  private final Noises noises;

  Studio(Corpus corpus, Dice dice) {
    reverb = new Reverb(corpus.rooms(), dice);
    noises = new Noises(corpus.noises());
  }

  /** Changes dry audio in place into what some interface somewhere would deliver. */
  void record(float[] audio, boolean driven, Dice dice) {
    if (driven) {
      drive(audio, dice);
    }
    if (dice.chance(0.55)) {
      reverb.addTo(audio, dice.between(-20, 4), dice);
    }
    if (dice.chance(0.8)) {
      equalise(audio, dice);
    }
    boolean silent = Signals.peak(audio) < 1e-6;
    double level = silent ? 1 : playingLevel(audio);
    if (silent || dice.chance(0.45)) {
      double below = dice.chance(0.5) ? dice.between(-6, 5) : dice.between(5, 40);
      Signals.add(audio, noises.any(audio.length, dice), 0, level * Signals.gain(-below));
    }
    if (dice.chance(0.08)) {
      Noises.addMetronome(audio, level * dice.ratio(0.1, 4), dice);
    }
    if (dice.chance(0.93)) {
      Signals.add(audio, dice.noise(audio.length), 0, level * Signals.gain(dice.between(-80, -35)));
    }
    Signals.scale(audio, Signals.gain(dice.between(-40, -1)) / Signals.peak(audio));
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

  private static void drive(float[] audio, Dice dice) {
    Filters.highPass(audio, dice.ratio(60, 700));
    Signals.add(audio, dice.noise(audio.length), 0, Signals.peak(audio) * dice.ratio(1e-5, 5e-4));
    float gain = (float) (dice.ratio(2, 250) / Signals.peak(audio));
    float bias = (float) dice.between(0, 0.25);
    for (int i = 0; i < audio.length; i++) {
      audio[i] = saturated(gain * audio[i] + bias) - saturated(bias);
    }
    Filters.highPass(audio, 60);
    Filters.lowPass(audio, dice.ratio(2500, 5500));
  }

  private static float saturated(float x) {
    return x / (float) Math.sqrt(1 + x * x);
  }

  private static void equalise(float[] audio, Dice dice) {
    for (int bell = 0; bell < 4; bell++) {
      Filters.bell(audio, dice.ratio(80, 6000), dice.ratio(0.5, 4), dice.around(0, 5));
    }
    if (dice.chance(0.35)) {
      Filters.highPass(audio, dice.ratio(60, 300));
    }
    if (dice.chance(0.2)) {
      Filters.lowPass(audio, dice.ratio(1500, 7000));
    }
    if (dice.chance(0.3)) {
      Filters.brighten(audio, dice.between(0.3, 0.93));
    }
  }
}
