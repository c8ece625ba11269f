package org.strumcheck.lab.scene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.music.Pitch;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.lab.corpus.NoteBank;
import org.strumcheck.lab.corpus.Signals;

/**
 * One instrument for the length of a scene: six strings that each ring with one recorded note at a
 * time. No two plucks sound alike, so that the networks cannot learn the recordings by heart.
 */
final class Strings {
  private static final double LONGEST_NOTE = 2;
  private static final double LEVEL_SECONDS = 0.25;

  /** About that of six strings at 0 dB. */
  private static final double CHORD_PEAK = 10;

  private final NoteBank bank;
  private final Unpitched unpitched;
  private final SeededRandom random;
  private final float[] audio = new float[Analysis.samples(Scene.SECONDS)];
  private final List<TrueNote> notes = new ArrayList<>();
  private final Map<Integer, Ringing> ringing = new HashMap<>();
  private final double[] detuning = new double[Shape.STRINGS + 1];

  /** A third of the instruments are heard as recorded; the rest are played with another touch. */
  private final boolean altered;

  private final int reach;
  private final double pickNoise;
  private final double pickHertz;
  private final double knock;
  private final Body body;
  private final double boom;
  private final double fingerSeconds;
  private final double deadness;

  /** A note is rendered only when it is stopped, and its length is known. */
  private record Ringing(
      int midi,
      double start,
      double decibels,
      double softness,
      boolean palmMuted,
      boolean struck) {}

  Strings(NoteBank bank, Unpitched unpitched, SeededRandom random) {
    this.bank = bank;
    this.unpitched = unpitched;
    this.random = random;
    altered = bank.isGuitar() && random.chance(0.67);
    reach = random.chance(0.3) ? 0 : random.nextInt(1, 6);
    pickNoise = altered && random.chance(0.75) ? random.ratio(0.03, 0.9) : 0;
    pickHertz = random.ratio(1000, 5500);
    knock = altered && random.chance(0.5) ? random.ratio(0.05, 0.8) : 0;
    body = new Body(random);
    boom = altered && random.chance(0.5) ? random.ratio(0.1, 1.5) : 0;
    fingerSeconds = altered && random.chance(0.25) ? random.ratio(0.006, 0.025) : 0;
    deadness = altered && random.chance(0.3) ? random.ratio(0.3, 2) : Double.POSITIVE_INFINITY;
    double overall = random.between(-0.22, 0.22);
    double spread = random.chance(0.3) ? 0 : random.ratio(0.02, 0.11);
    for (int string = 1; string <= Shape.STRINGS; string++) {

      detuning[string] = overall + Math.max(-0.25, Math.min(0.25, random.around(0, spread)));
    }
  }

  /** Plays a note in place of the string's old one. */
  void pluck(int string, int midi, double time, Touch touch) {
    touch(string, time, touch.decibels(), touch.contact());
    ringing.put(
        string,
        new Ringing(midi, time, touch.decibels(), touch.softness(), touch.palmMuted(), true));
  }

  /** A finger leaves or lands on a string, and sets it ringing faintly. It is no stroke. */
  void stir(int string, int midi, double time, double decibels) {
    if (time > 0) {
      damp(string, time, 0.01);
      ringing.put(string, new Ringing(midi, time, decibels, random.between(0.5, 1), false, false));
    }
  }

  private float[] render(int string, Ringing played, double seconds) {
    double pitch = played.midi + detuning[string] + random.around(0, 0.012);
    int length = Analysis.samples(Math.max(LEVEL_SECONDS, Math.min(LONGEST_NOTE, seconds)));
    float[] note = bank.note(pitch, reach, length, random);
    if (note.length < Analysis.samples(seconds)) {
      Signals.fadeOut(note, note.length / 4); // The recording ends before the note should.
    }
    if (altered) {
      alter(note, Pitch.hertz(pitch, Pitch.STANDARD_A4), played.softness);
    }
    if (!played.struck) {
      Filters.fadeIn(note, Analysis.samples(random.ratio(0.01, 0.05)));
    }
    if (played.palmMuted) {
      Filters.soften(note, random.ratio(300, 1200));
      Filters.decay(note, 0, random.ratio(0.06, 0.2));
    }
    double level = Signals.rms(note, 0, Analysis.samples(LEVEL_SECONDS));
    Signals.scale(note, Signals.gain(played.decibels) / level);
    return note;
  }

  private void alter(float[] note, double hertz, double softness) {
    if (random.chance(0.6)) {
      int delay = (int) Math.max(1, random.between(0.05, 0.5) * Analysis.RATE / hertz);
      Filters.comb(note, delay, random.between(-0.5, 0.75));
    }
    if (softness > 0) {
      Filters.soften(note, Math.max(hertz, 6000 * Math.pow(0.04, softness)));
    }
    if (random.chance(0.3)) {
      Filters.brighten(note, random.between(0.3, 0.9));
    }
    if (Double.isFinite(deadness)) {
      Filters.decay(note, 0, deadness * random.ratio(0.6, 1.6));
    }
    Filters.fadeIn(note, Analysis.samples(fingerSeconds));
  }

  /** Strikes a string that a finger deadens: a thud with at most a trace of pitch. */
  void thud(int string, int openMidi, double time, double decibels) {
    touch(string, time, decibels, random.ratio(0.002, 0.02));
    float[] thud;
    if (random.chance(0.5) && !unpitched.deadNotes().isEmpty()) {
      thud =
          random
              .pick(unpitched.deadNotes())
              .transposed(random.between(-5, 3) + (6 - string), Analysis.RATE / 4);
      Filters.decay(thud, 0, random.ratio(0.02, 0.08));
    } else {
      thud = bank.note(openMidi + random.between(0, 7), reach, Analysis.RATE / 6, random);
      Filters.decay(thud, Analysis.samples(NoteBank.ATTACK), random.ratio(0.005, 0.022));
    }
    double level = Signals.gain(decibels) / Signals.rms(thud, 0, Analysis.samples(0.03));
    Signals.add(audio, thud, Analysis.samples(time - NoteBank.ATTACK), level);
  }

  /** The pick lands on the string, stops it and scrapes across it, just before letting it go. */
  private void touch(int string, double time, double decibels, double resting) {
    double contact = altered ? resting : 0;
    double level = Signals.gain(decibels);
    if (pickNoise > 0 && ringing.containsKey(string) && random.chance(0.5)) {
      // A string that still moves rattles against the pick.
      float[] rattle = Noises.burst(random.ratio(0.002, 0.01), random.ratio(600, 5000), random);
      Signals.add(
          audio,
          rattle,
          Analysis.samples(time - contact),
          level * pickNoise * random.ratio(0.1, 1));
    }
    damp(string, time - contact, random.ratio(0.0015, 0.01));
    body.knock(audio, time, level * boom * random.ratio(0.4, 1.6));
    if (pickNoise > 0) {
      float[] scrape =
          Noises.burst(random.ratio(0.002, 0.012), pickHertz * random.ratio(.7, 1.4), random);
      int at = Analysis.samples(time - contact * random.nextDouble());
      Signals.add(audio, scrape, at, level * pickNoise * random.ratio(0.4, 2));
    }
    if (knock > 0) {
      float[] thump = Noises.burst(random.ratio(0.008, 0.03), random.ratio(90, 500), random);
      Signals.add(audio, thump, Analysis.samples(time), level * knock * random.ratio(0.5, 1.5));
    }
  }

  /** Stops a string's note, which dies with this time constant. */
  void damp(int string, double time, double seconds) {
    Ringing old = ringing.remove(string);
    if (old == null) {
      return;
    }
    double held = Math.max(0.03, time - old.start);
    float[] note = render(string, old, held + 8 * seconds);
    Filters.decay(note, Analysis.samples(held + NoteBank.ATTACK), seconds);
    Signals.add(audio, note, Analysis.samples(old.start - NoteBank.ATTACK), 1);
    double audible = old.palmMuted ? 0.25 : 0.85 * Analysis.seconds(note.length);
    notes.add(
        new TrueNote(
            old.midi, old.start, old.start + Math.min(audible, held + seconds), old.struck));
  }

  /** A finger slides on a wound string or lands on a fret. It is no stroke. */
  void fingerNoise(double time, double decibels) {
    if (bank.isGuitar() && !unpitched.handling().isEmpty() && random.chance(0.6)) {
      handle(time, decibels);
      return;
    }
    float[] noise = Noises.burst(random.ratio(0.004, 0.04), random.ratio(200, 5000), random);
    if (random.chance(0.4)) {
      squeak(noise);
    }
    Filters.fadeIn(noise, random.nextInt(noise.length / 2));
    Signals.add(audio, noise, Analysis.samples(time), Signals.gain(decibels));
  }

  /** A real hand on real strings, as loud at its peak as a chord would be that much quieter. */
  private void handle(double time, double decibels) {
    float[] sound =
        random.pick(unpitched.handling()).transposed(random.between(-5, 5), Analysis.RATE);
    if (random.chance(0.4)) {
      Filters.bell(sound, random.ratio(100, 4000), 1, random.around(0, 8));
    }
    Signals.add(
        audio,
        sound,
        Analysis.samples(time),
        CHORD_PEAK * Signals.gain(decibels) / Signals.peak(sound));
  }

  /** Turns noise into the wavering whistle of a finger along the winding. */
  private void squeak(float[] noise) {
    double hertz = random.ratio(500, 2500);
    double glide = Math.pow(random.ratio(0.4, 2.5), 1.0 / noise.length);
    double phase = 0;
    for (int i = 0; i < noise.length; i++) {
      hertz *= glide;
      phase = (phase + hertz / Analysis.RATE) % 1;
      noise[i] = (float) (0.3 * noise[i] + 2 * (phase - 0.5) * (noise.length - i) / noise.length);
    }
  }

  /** The dry scene, once everything has been played. */
  Scene finish(List<TrueGesture> gestures) {
    for (int string = 1; string <= Shape.STRINGS; string++) {
      damp(string, Scene.SECONDS, 0.01);
    }
    return new Scene(audio, gestures, notes, Scene.Labels.EXACT);
  }
}
