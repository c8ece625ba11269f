package org.strumcheck.engine.paper;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.music.ChordLibrary;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Pitch;
import org.strumcheck.engine.music.PitchClass;
import org.strumcheck.engine.music.Quality;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Target;
import org.strumcheck.engine.music.TypicalMistakes;

/**
 * The shapes among which a {@link ChordMatcher} chooses. Mazhar (section 5.1) offers only the
 * target and its typical mistakes; common chords are added so that another chord is not taken for
 * those.
 */
public final class Candidates {
  private static final List<Quality> COMMON =
      List.of(Quality.MAJOR, Quality.MINOR, Quality.POWER, Quality.SEVENTH);

  private Candidates() {}

  /** The target's own shapes come first. No two candidates have the same pitches. */
  public static List<Shape> of(@Nullable Target target, Fretboard fretboard) {
    List<Shape> shapes = new ArrayList<>();
    if (target instanceof Shape shape) {
      shapes.add(shape);
      shapes.addAll(mistakesOn(shape));
    } else if (target instanceof ChordName chord) {
      ChordLibrary.voicings(chord, fretboard).forEach(voicing -> shapes.add(voicing.shape()));
      ChordLibrary.usualVoicing(chord, fretboard)
          .ifPresent(usual -> shapes.addAll(mistakesOn(usual.shape())));
    }
    shapes.addAll(commonChords(fretboard));
    Set<List<Pitch>> sounds = new HashSet<>();
    shapes.removeIf(shape -> !sounds.add(fretboard.pitches(shape).stream().sorted().toList()));
    return List.copyOf(shapes);
  }

  /** Outside the catalogue, its two commonest kinds: a dead string, and a stray open one. */
  public static List<Shape> mistakesOn(Shape shape) {
    List<Shape> typical = TypicalMistakes.of(shape);
    if (!typical.isEmpty()) {
      return typical;
    }
    return Shape.LOW_TO_HIGH.stream()
        .map(string -> shape.sounds(string) ? shape.withSilent(string) : shape.withFret(string, 0))
        .filter(mistake -> mistake.soundingStrings().size() > 1)
        .toList();
  }

  private static List<Shape> commonChords(Fretboard fretboard) {
    List<Shape> shapes = new ArrayList<>();
    for (Quality quality : COMMON) {
      for (int root = 0; root < 12; root++) {
        ChordLibrary.usualVoicing(new ChordName(new PitchClass(root), quality), fretboard)
            .ifPresent(usual -> shapes.add(usual.shape()));
      }
    }
    return shapes;
  }
}
