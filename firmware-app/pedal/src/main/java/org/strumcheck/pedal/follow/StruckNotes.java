package org.strumcheck.pedal.follow;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.strumcheck.engine.event.Hearing;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Pitch;
import org.strumcheck.engine.music.Shape;

/** One stroke's pitches, folded into the chances of the twelve notes. */
public final class StruckNotes {
  static final int NOTES = 12;

  /** An up stroke catches about this many strings. */
  private static final int PARTIAL_STROKE = 3;

  private static final int HIGHEST_MIDI = 127;

  private final double[] chances = new double[NOTES];
  private final double[] frettedChances = new double[NOTES];
  private final List<Pitch> pitches = new ArrayList<>();

  public StruckNotes(Hearing hearing, Fretboard fretboard) {
    this(hearing::struck, fretboard);
  }

  /** With every string that rings taken as struck. */
  static StruckNotes ringing(Hearing hearing, Fretboard fretboard) {
    return new StruckNotes(hearing::ringing, fretboard);
  }

  private StruckNotes(ToDoubleFunction<Pitch> odds, Fretboard fretboard) {
    List<Pitch> open = Shape.LOW_TO_HIGH.stream().map(s -> fretboard.pitch(s, 0)).toList();
    for (int midi = 0; midi <= HIGHEST_MIDI; midi++) {
      Pitch pitch = new Pitch(midi);
      double chance = 1 / (1 + Math.exp(-odds.applyAsDouble(pitch)));
      int note = midi % NOTES;
      chances[note] = Math.max(chances[note], chance);
      if (!open.contains(pitch)) {
        frettedChances[note] = Math.max(frettedChances[note], chance);
      }
      if (chance > 0.5) {
        pitches.add(pitch);
      }
    }
  }

  /** The chance that a note was struck, in any octave. */
  double chance(int note) {
    return chances[note];
  }

  /** The same, leaving out the open strings' pitches. */
  double frettedChance(int note) {
    return frettedChances[note];
  }

  boolean has(int note) {
    return chances[note] > 0.5;
  }

  List<Pitch> pitches() {
    return pitches;
  }

  boolean isPartial() {
    return pitches.size() <= PARTIAL_STROKE;
  }
}
