package org.strumcheck.engine.music;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The usual open, barre and power voicings, in all twelve keys and on any fretboard. */
public final class ChordLibrary {
  /** The last fret that the hand reaches from the nut. */
  private static final int FIRST_POSITION = 4;

  /** Up to this fret, people would rather move a barre chord than learn an odd open shape. */
  private static final int HIGHEST_USUAL_BARRE = 5;

  private static final int LOW_ALTERNATIVES = 2;

  private static final VoicingCache CACHE = new VoicingCache(ChordLibrary::lookUp);

  private ChordLibrary() {}

  /**
   * The usual ways to play a chord, the most usual first. That one spells the chord over its bass.
   * Later ones may be customary instead, as x33210 is for Fmaj7. Where no known grip will do, as in
   * many open tunings, playable shapes are searched for. Empty if six strings and four fingers
   * cannot do it, which never happens in standard tuning.
   *
   * <p>Any thread may call this. It takes no lock, and recent answers are remembered.
   */
  public static List<Voicing> voicings(ChordName chord, Fretboard fretboard) {
    return CACHE.get(chord, fretboard);
  }

  /** The voicing to draw for a target: a shape itself, or the easiest way to play a name. */
  public static Optional<Voicing> usualVoicing(Target target, Fretboard fretboard) {
    return target instanceof Shape shape
        ? Optional.of(fingering(shape))
        : voicings((ChordName) target, fretboard).stream().findFirst();
  }

  /** The chord that a target sounds as, if it has a name. */
  public static Optional<ChordName> nameOf(Target target, Fretboard fretboard) {
    return target instanceof Shape shape
        ? ChordName.of(fretboard.pitches(shape))
        : Optional.of((ChordName) target);
  }

  /** Any shape with fingers: the usual ones if the library knows it. */
  public static Voicing fingering(Shape shape) {
    return KnownShapes.fingering(shape).orElseGet(() -> Voicing.fingered(shape));
  }

  /**
   * The common grips, open ones first: what to expect of a player when no chord was asked for.
   * Rarer ones are only offered by {@link #voicings}.
   */
  public static List<Shape> shapes() {
    return KnownShapes.COMMON;
  }

  private static List<Voicing> lookUp(ChordName chord, Fretboard fretboard) {
    List<ChordName> readings = chord.readings();
    List<Voicing> voicings = new ArrayList<>();
    if (readings.size() > 1) {
      voicings.addAll(KnownShapes.standingFor(chord, fretboard));
    }
    readings.forEach(reading -> spelling(reading, fretboard).forEachOrdered(voicings::add));
    readings.forEach(reading -> voicings.addAll(KnownShapes.standingFor(reading, fretboard)));
    return voicings.stream().distinct().toList();
  }

  private static Stream<Voicing> spelling(ChordName chord, Fretboard fretboard) {
    List<Voicing> known = KnownShapes.spelling(chord, fretboard);
    if (!known.isEmpty() && height(known.get(0)) == FIRST_POSITION) {
      return known.stream();
    }
    // In another tuning or over another bass, a grip up the neck spells the chord by accident.
    if (known.isEmpty() || !KnownShapes.suit(fretboard) || !chord.bass().equals(chord.root())) {
      List<Shape> found = VoicingSearch.easy(chord, fretboard);
      if (found.isEmpty() && known.isEmpty()) {
        found = VoicingSearch.lastResort(chord, fretboard);
      }
      return Stream.concat(known.stream(), found.stream().map(ChordLibrary::fingering))
          .sorted(Comparator.comparingInt(ChordLibrary::height));
    }
    Shape first = known.get(0).shape();
    int position = first.soundingStrings().stream().mapToInt(first::fret).min().orElseThrow();
    if (position <= HIGHEST_USUAL_BARRE) {
      return known.stream();
    }
    Stream<Voicing> lower =
        VoicingSearch.easy(chord, fretboard).stream()
            .filter(shape -> shape.highestFret() < position)
            .limit(LOW_ALTERNATIVES)
            .map(ChordLibrary::fingering);
    return Stream.concat(lower, known.stream());
  }

  /** How far up the neck a voicing reaches, with all of first position counting alike. */
  private static int height(Voicing voicing) {
    return Math.max(FIRST_POSITION, voicing.shape().highestFret());
  }
}
