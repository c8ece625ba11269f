package org.strumcheck.pedal.follow;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.music.ChordLibrary;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Pitch;
import org.strumcheck.engine.music.PitchClass;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Target;

/**
 * How likely a chord is to give the notes of a stroke. Each of the twelve notes has a chance of
 * being struck, and a stroke scores the log of how well it agrees with all twelve.
 */
public final class ChordModel {
  /** Without this, a chord's relative major would pass for its seventh. */
  private static final double ROOT = 0.99;

  private static final double TONE = 0.92;

  /** A tone that the chord can do without, or any tone in a stroke over a few strings. */
  private static final double LOOSE_TONE = 0.65;

  private static final double COLOUR = 0.05;
  private static final double FOREIGN = 0.008;

  /** With the hand half off the strings, any note of the chord may still be held. */
  private static final double HALF_HELD = 0.3;

  /** Another voicing is the same chord, so this only tells apart two shapes of one name. */
  private static final double PER_PITCH_OUTSIDE_THE_SHAPE = 0.7;

  private static final int MOST_PITCHES_OUTSIDE = 3;

  /** In semitones above the root: the ninth, the suspended fourth and both sevenths. */
  private static final List<Integer> COLOURS = List.of(2, 5, 10, 11);

  private static final List<Integer> THIRDS = List.of(3, 4);

  private enum Role {
    NEEDED,
    OPTIONAL,
    COLOUR,
    FOREIGN
  }

  private final Role[] roles = new Role[StruckNotes.NOTES];
  private final @Nullable ChordName name;
  private final List<Pitch> voicing;

  public ChordModel(Target target, Fretboard fretboard) {
    name = ChordLibrary.nameOf(target, fretboard).orElse(null);
    voicing = target instanceof Shape shape ? fretboard.pitches(shape) : List.of();
    Arrays.fill(roles, Role.FOREIGN);
    if (name != null) {
      describe(name);
    } else {
      voicing.forEach(pitch -> roles[pitch.pitchClass().semitone()] = Role.NEEDED);
    }
  }

  private void describe(ChordName chord) {
    PitchClass root = chord.root();
    COLOURS.forEach(interval -> roles[root.plus(interval).semitone()] = Role.COLOUR);
    // A sus chord resolves, and distortion makes a third out of a power chord's partials.
    if (THIRDS.stream().map(root::plus).noneMatch(chord::contains)) {
      THIRDS.forEach(interval -> roles[root.plus(interval).semitone()] = Role.COLOUR);
    }
    for (int note = 0; note < roles.length; note++) {
      PitchClass tone = new PitchClass(note);
      if (chord.contains(tone)) {
        roles[note] = chord.needs(tone) ? Role.NEEDED : Role.OPTIONAL;
      }
    }
  }

  /** The log-likelihood of a stroke on this chord: near 0 for a plain one. */
  public double fit(StruckNotes stroke) {
    double fit = 0;
    for (int note = 0; note < roles.length; note++) {
      double expected =
          switch (roles[note]) {
            case NEEDED -> stroke.isPartial() ? LOOSE_TONE : isRoot(note) ? ROOT : TONE;
            case OPTIONAL -> LOOSE_TONE;
            case COLOUR -> COLOUR;
            case FOREIGN -> FOREIGN;
          };
      fit += agreement(expected, stroke.chance(note));
    }
    if (!voicing.isEmpty()) {
      long outside = stroke.pitches().stream().filter(pitch -> !voicing.contains(pitch)).count();
      fit -= PER_PITCH_OUTSIDE_THE_SHAPE * (double) Math.min(MOST_PITCHES_OUTSIDE, outside);
    }
    return fit;
  }

  /** The same for a stroke while the fingers leave this chord, and any open string may ring. */
  double fitWhileLeaving(StruckNotes stroke) {
    double fit = 0;
    for (int note = 0; note < roles.length; note++) {
      fit += agreement(isTone(note) ? HALF_HELD : FOREIGN, stroke.frettedChance(note));
    }
    return fit;
  }

  static double agreement(double expected, double chance) {
    return Math.log(expected * chance + (1 - expected) * (1 - chance));
  }

  private boolean isRoot(int note) {
    return name != null && name.root().semitone() == note;
  }

  private boolean isTone(int note) {
    return roles[note] == Role.NEEDED || roles[note] == Role.OPTIONAL;
  }

  /** Whether every fretted note belongs to this chord or to the one that the hand is going to. */
  boolean allowsInPassing(StruckNotes stroke, ChordModel next) {
    return IntStream.range(0, roles.length)
        .allMatch(note -> stroke.frettedChance(note) < 0.5 || isTone(note) || next.isTone(note));
  }

  /** Whether the stroke is this chord with more or less colour: a seventh, a ninth or a sus. */
  boolean allowsAsColour(StruckNotes stroke) {
    if (name == null) {
      return false;
    }
    List<Role> struck =
        IntStream.range(0, roles.length).filter(stroke::has).mapToObj(note -> roles[note]).toList();
    int colours = Collections.frequency(struck, Role.COLOUR);
    boolean rooted = stroke.has(name.root().semitone()) || (stroke.isPartial() && colours <= 1);
    return rooted && !struck.contains(Role.FOREIGN) && colours <= struck.size() - colours;
  }
}
