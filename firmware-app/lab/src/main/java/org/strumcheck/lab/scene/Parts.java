package org.strumcheck.lab.scene;

import java.util.Arrays;
import java.util.List;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.event.Mode;
import org.strumcheck.engine.music.Capo;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Pitch;
import org.strumcheck.engine.music.Tuning;
import org.strumcheck.lab.corpus.Corpus;
import org.strumcheck.lab.corpus.NoteBank;
import org.strumcheck.lab.corpus.Sample;
import org.strumcheck.lab.corpus.Signals;

/**
 * Six seconds of one playing mode: cut from a real take, or made from a guitar's notes. The corpus
 * has no real bass line, so the made ones say what a bass line is: low, one string at a time, and
 * in an even pulse that is quick only while it repeats a note. For any thread.
 */
public final class Parts {
  private static final int SECONDS = 6;
  private static final int LENGTH = Analysis.samples(SECONDS);
  private static final int RELEASE = Analysis.samples(0.02);
  private static final int LOW_E = 40;
  private static final Fretboard FRETBOARD = new Fretboard(Tuning.STANDARD, Capo.NONE);

  /** The lengths of a bar's bass notes, in beats. Walking is the commonest. */
  private static final List<List<Double>> BASS_RHYTHMS =
      List.of(
          List.of(1.0),
          List.of(1.0),
          List.of(1.0),
          List.of(1.0),
          List.of(2.0),
          List.of(1.5, 0.5),
          List.of(2.0, 1.0, 1.0),
          List.of(1.5, 1.5, 1.0));

  private final Studio studio;

  public Parts(Corpus corpus, long seed) {
    studio = new Studio(corpus, new SeededRandom(seed));
  }

  public static NoteBank modelledGuitar(SeededRandom random) {
    return ModelledBanks.strings(random);
  }

  /** From anywhere in a take of so many samples, a little faster or slower. */
  public float[] cut(Sample take, int length, SeededRandom random) {
    int first = random.nextInt(Math.max(1, length - LENGTH));
    float[] cut = take.transposed(random.nextInt(-1, 3), first, LENGTH);
    return recorded(Arrays.copyOf(cut, LENGTH), random);
  }

  public float[] made(Mode mode, NoteBank guitar, SeededRandom random) {
    float[] mix = new float[LENGTH];
    switch (mode) {
      case BASS -> bass(mix, guitar, random);
      case MELODY -> melody(mix, guitar, random);
      default -> chords(mix, guitar, random);
    }
    return recorded(mix, random);
  }

  private float[] recorded(float[] audio, SeededRandom random) {
    if (random.chance(0.7)) {
      return Signals.staged(audio, 0, random);
    }
    studio.record(audio, random.chance(0.2), random);
    return audio;
  }

  private static void bass(float[] mix, NoteBank guitar, SeededRandom random) {
    boolean pumping = random.chance(0.15);
    double beat = pumping ? random.between(0.18, 0.35) : random.ratio(0.25, 0.75);
    List<Double> rhythm = pumping || beat < 0.4 ? List.of(1.0) : random.pick(BASS_RHYTHMS);
    double held = random.chance(0.7) ? 1 : random.between(0.6, 1.15);
    int top = random.chance(0.85) ? 52 : 55;
    int midi = random.nextInt(LOW_E, top);
    double time = random.between(0, 0.2);
    for (int count = 0; time < SECONDS; count++) {
      double seconds = beat * rhythm.get(count % rhythm.size());
      sound(mix, guitar, midi, time + random.around(0, 0.01), held * seconds, random);
      time += seconds;
      if (!pumping || count % 4 == 3) {
        midi = near(midi, random.chance(0.8) ? 5 : 7, LOW_E, top, random);
      }
    }
  }

  /** Even or free; and if it keeps to a bass line's range, quick or free, and mostly by step. */
  private static void melody(float[] mix, NoteBank guitar, SeededRandom random) {
    boolean low = random.chance(0.25);
    boolean free = random.chance(0.5);
    double beat = low ? random.ratio(0.13, free ? 0.4 : 0.22) : random.ratio(0.12, 0.8);
    double doubled = random.chance(0.7) ? 0 : random.between(0.1, 0.9);
    int bottom = low ? LOW_E : 52;
    int top = low ? 60 : 82;
    int midi = random.nextInt(bottom, top);
    double time = random.between(0, 0.2);
    while (time < SECONDS) {
      double seconds =
          beat * (free ? random.pick(List.of(0.5, 0.67, 1.0, 1.0, 1.33, 2.0, 3.0)) : 1);
      double held = seconds * (random.chance(0.8) ? 1 : random.between(0.6, 2));
      sound(mix, guitar, midi, time, held, random);
      if (midi > 48 && random.chance(doubled)) {
        sound(
            mix,
            guitar,
            midi + random.nextInt(3, 10),
            time + random.between(0, 0.015),
            held,
            random);
      }
      time += seconds;
      midi = near(midi, random.chance(0.75) ? 2 : 5, bottom, top, random);
    }
  }

  private static void chords(float[] mix, NoteBank guitar, SeededRandom random) {
    double beat = random.ratio(0.25, 2);
    List<Pitch> pitches = List.of();
    for (double time = random.between(0, 0.2); time < SECONDS; time += beat) {
      if (pitches.isEmpty() || random.chance(0.3)) {
        pitches = FRETBOARD.pitches(ShapeChoices.next(FRETBOARD, 0.1, random));
      }
      double gap = random.ratio(0.003, 0.02);
      boolean down = random.chance(0.65);
      for (int i = 0; i < pitches.size(); i++) {
        double late = gap * (down ? i : pitches.size() - 1 - i);
        sound(mix, guitar, pitches.get(i).midi(), time + late, beat - late, random);
      }
    }
  }

  private static int near(int midi, int reach, int bottom, int top, SeededRandom random) {
    return random.nextInt(Math.max(bottom, midi - reach), Math.min(top, midi + reach) + 1);
  }

  private static void sound(
      float[] mix, NoteBank guitar, int midi, double time, double seconds, SeededRandom random) {
    float[] note = guitar.note(midi, 1, Analysis.samples(seconds), random);
    Signals.fadeOut(note, RELEASE);
    Signals.add(mix, note, Analysis.samples(time), Signals.gain(random.around(0, 2)));
  }
}
