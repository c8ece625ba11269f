package org.strumcheck.engine.chord;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.PitchClass;
import org.strumcheck.engine.music.Quality;
import org.strumcheck.engine.music.Shape;

/** Names what was heard, in any voicing and with no regard to a target. Scores are log-odds. */
final class ChordNamer {
  /** One foreign note never outweighs this much, since real chords are not played cleanly. */
  private static final float MOST_PER_NOTE = 6;

  /** An open bass string under a chord is far more often a slip than a meant note. */
  private static final float MOST_PER_STRAY_BASS = 1.5f;

  private static final double POWER_CHORD = 0.3;
  private static final double ROOT_IN_BASS = 2;

  /** A bass note other than the root is only written down if it is this certain. */
  private static final double SURE_BASS = 4;

  /** A stroke of no more notes than this takes its name from the strings still ringing, too. */
  private static final int PARTIAL_STROKE = 3;

  /** Such a string has to be this much surer than one that was struck. */
  private static final double ONLY_RINGING = 1.5;

  private record Candidate(ChordName name, int tones, int essentials, double rarity) {}

  private static final List<Candidate> CANDIDATES = candidates();

  private ChordNamer() {}

  static Optional<ChordName> name(Evidence evidence, Fretboard fretboard) {
    boolean partial = evidence.notes().size() <= PARTIAL_STROKE;
    float[] support = new float[12];
    float[] likeliest = new float[12];
    Arrays.fill(likeliest, -MOST_PER_NOTE);
    int bass = -1;
    int aboveStrays = -1;
    int heardNotes = 0;
    for (int midi = 0; midi < Evidence.PITCHES; midi++) {
      float odds = evidence.struck(midi);
      odds = partial ? Math.max(odds, evidence.ringing(midi) - (float) ONLY_RINGING) : odds;
      boolean mayBeStray = !partial && aboveStrays < 0 && isOpenBassString(midi, fretboard);
      likeliest[midi % 12] = Math.max(likeliest[midi % 12], odds);
      if (odds > 0) {
        support[midi % 12] += Math.min(odds, mayBeStray ? MOST_PER_STRAY_BASS : MOST_PER_NOTE);
        heardNotes |= 1 << midi % 12;
        bass = bass < 0 ? midi : bass;
        aboveStrays = aboveStrays < 0 && !mayBeStray ? midi : aboveStrays;
      }
    }
    if (Integer.bitCount(heardNotes) < 2) {
      return Optional.empty();
    }
    Candidate best = CANDIDATES.get(0);
    double bestScore = Double.NEGATIVE_INFINITY;
    for (Candidate candidate : CANDIDATES) {
      int root = candidate.name.root().semitone();
      double score = fit(candidate, support, likeliest) - candidate.rarity;
      score += root == bass % 12 ? ROOT_IN_BASS : root == aboveStrays % 12 ? ROOT_IN_BASS / 2 : 0;
      if (score > bestScore) {
        best = candidate;
        bestScore = score;
      }
    }
    PitchClass lowest = new PitchClass(bass);
    boolean inverted = !partial && evidence.struck(bass) > SURE_BASS && best.name.contains(lowest);
    return Optional.of(inverted ? best.name.over(lowest) : best.name);
  }

  private static boolean isOpenBassString(int midi, Fretboard fretboard) {
    return midi == fretboard.pitch(Shape.STRINGS, 0).midi()
        || midi == fretboard.pitch(Shape.STRINGS - 1, 0).midi();
  }

  private static double fit(Candidate candidate, float[] support, float[] likeliest) {
    double fit = 0;
    for (int note = 0; note < 12; note++) {
      if ((candidate.tones >> note & 1) != 0) {
        boolean essential = (candidate.essentials >> note & 1) != 0;
        fit += support[note] + Math.min(0, likeliest[note]) * (essential ? 1 : 0.3);
      }
    }
    return fit;
  }

  private static List<Candidate> candidates() {
    List<Candidate> candidates = new ArrayList<>();
    for (Quality quality : Quality.values()) {
      for (int root = 0; root < 12; root++) {
        ChordName name = new ChordName(new PitchClass(root), quality);
        int tones = 0;
        int essentials = 0;
        for (int note = 0; note < 12; note++) {
          tones |= name.contains(new PitchClass(note)) ? 1 << note : 0;
          essentials |= name.needs(new PitchClass(note)) ? 1 << note : 0;
        }
        candidates.add(new Candidate(name, tones, essentials, rarity(quality)));
      }
    }
    return candidates;
  }

  /** Roughly the log of how much rarer than a triad a kind of chord is in a guitarist's songs. */
  private static double rarity(Quality quality) {
    return switch (quality) {
      case MAJOR, MINOR -> 0;
      case POWER -> POWER_CHORD;
      case SEVENTH, MINOR_SEVENTH, MAJOR_SEVENTH -> 2;
      case SUS2, SUS4, ADD9 -> 3.5;
      case SIXTH, MINOR_SIXTH, SEVENTH_SUS4, DIMINISHED, DIMINISHED_SEVENTH, HALF_DIMINISHED -> 4.5;
      default -> 5.5;
    };
  }
}
