package org.strumcheck.lab.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.lab.corpus.NoteBank;
import org.strumcheck.lab.corpus.Signals;

/**
 * Makes a line from one instrument's recorded notes. On a fretted one, bends, vibrato, slurs and
 * slides are imposed on some of them. Times are in seconds.
 */
final class Soloist {
  private final NoteBank bank;
  private final SeededRandom random;
  private final float[] mix = new float[Analysis.samples(Scene.SECONDS)];
  private final List<TrueNote> notes = new ArrayList<>();
  private final double tuning;
  private final double ornaments;
  private final boolean muted;

  Soloist(NoteBank bank, SeededRandom random) {
    this.bank = bank;
    this.random = random;
    boolean fretted = bank.isGuitar() || bank.kind().equals("bass");
    tuning = random.around(0, 0.1);
    muted = fretted && random.chance(0.12);
    ornaments = fretted && !muted && random.chance(0.6) ? random.between(0.2, 0.7) : 0;
  }

  Scene play() {
    int lowest = bank.kind().equals("bass") ? 26 : bank.kind().equals("violin") ? 55 : 38;
    int highest = bank.kind().equals("bass") ? 60 : bank.isGuitar() ? 84 : 94;
    double pace = random.ratio(bank.isGuitar() ? 0.1 : 0.2, random.chance(0.3) ? 1.5 : 0.4);
    double ringing = random.chance(0.6) ? 0 : random.between(0.1, 0.6);
    int midi = random.nextInt(lowest, highest);
    for (double time = random.between(0.05, 0.6); time < Scene.SECONDS - 0.4; ) {
      boolean ornamented = random.chance(ornaments);
      double seconds =
          Math.max(ornamented ? random.between(0.35, 1) : 0.08, pace * random.ratio(0.7, 1.6));
      int step = random.chance(0.2) ? 0 : (int) Math.round(random.around(0, 4));
      // Only another string can ring on under the next note.
      double rings = Math.abs(step) > 2 && random.chance(ringing) ? random.ratio(0.03, 0.6) : 0;
      sound(midi, time, seconds + rings, ornamented ? ornament(midi, time, seconds) : t -> 0);
      time += seconds + random.ratio(0.005, random.chance(0.8) ? 0.04 : 0.8);
      midi = Math.max(lowest, Math.min(highest, midi + step));
    }
    return new Scene(mix, List.of(), notes, Scene.Labels.EXACT);
  }

  /** Semitones by the note's age. Only a slur or a slide makes a second note. */
  private DoubleUnaryOperator ornament(int midi, double time, double seconds) {
    double from = seconds * random.between(0.05, 0.45);
    double takes = random.ratio(0.07, 0.25);
    double kind = random.nextDouble();
    if (kind < 0.5) {
      double size = random.pick(List.of(1, 2, 2, 3)) * random.between(0.85, 1.1);
      double released = from + takes + random.ratio(0.03, 1);
      return t -> size * (Replay.ease((t - from) / takes) - Replay.ease((t - released) / takes));
    }
    if (kind < 0.7) {
      double depth = random.ratio(0.25, 1.4);
      double turning = 2 * Math.PI * random.between(3.5, 7.5);
      return t -> depth * (1 - Math.cos(turning * Math.max(0, t - from))) / 2;
    }
    int frets = random.pick(List.of(-5, -3, -2, -2, -1, 1, 2, 2, 3));
    double leaves = from + 0.08;
    double perFret = random.chance(0.4) ? random.between(0.015, 0.04) : 1e-4;
    double arrives = leaves + perFret * (Math.abs(frets) - 1);
    if (arrives > seconds - 0.07) {
      return t -> 0;
    }
    notes.add(new TrueNote(midi + frets, time + arrives, time + seconds, true));
    return t ->
        Math.signum(frets)
            * Math.min(Math.abs(frets), Math.ceil(Math.max(0, t - leaves) / perFret));
  }

  private void sound(int midi, double time, double seconds, DoubleUnaryOperator semitones) {
    int length = Analysis.samples(seconds);
    float[] note = Replay.of(bank.note(midi + tuning, 2, 2 * length, random), length, semitones);
    if (muted) {
      Filters.soften(note, random.ratio(400, 3000));
      Filters.decay(note, 0, random.ratio(0.04, 0.2));
    }
    Signals.fadeOut(note, Analysis.samples(random.ratio(0.008, 0.05)));
    Signals.add(
        mix, note, Analysis.samples(time - NoteBank.ATTACK), Signals.gain(random.around(0, 3)));
    notes.add(new TrueNote(midi, time, time + seconds, true));
  }
}
