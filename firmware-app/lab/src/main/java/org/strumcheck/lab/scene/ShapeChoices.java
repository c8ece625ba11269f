package org.strumcheck.lab.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.strumcheck.engine.music.Capo;
import org.strumcheck.engine.music.ChordLibrary;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Tuning;
import org.strumcheck.engine.music.TypicalMistakes;

/** What the fretting hand does: mostly first chords, often with a slip, sometimes anything. */
final class ShapeChoices {
  private static final List<Shape> ALL = ChordLibrary.shapes();
  private static final List<Shape> LOW = ALL.stream().filter(s -> s.highestFret() <= 5).toList();
  private static final List<Shape> FULL =
      ALL.stream().filter(s -> s.soundingStrings().size() >= 5 && s.highestFret() <= 11).toList();
  private static final List<Shape> POWER =
      Stream.of("022xxx", "022xxx", "x022xx", "x022xx", "02xxxx", "x02xxx", "xx023x")
          .map(Shape::parse)
          .toList();
  private static final List<Tuning> TUNINGS = List.copyOf(Tuning.presets().values());

  private static final Map<Tuning, List<Shape>> BY_TUNING = new ConcurrentHashMap<>();

  private ShapeChoices() {}

  static Fretboard fretboard(SeededRandom random) {
    return new Fretboard(
        random.chance(0.8) ? Tuning.STANDARD : random.pick(TUNINGS),
        random.chance(0.65) ? Capo.NONE : new Capo(random.nextInt(1, 6)));
  }

  static Shape next(Fretboard fretboard, double powerChords, SeededRandom random) {
    if (random.chance(powerChords)) {
      return random.pick(POWER).movedUp(random.nextInt(9));
    }
    Shape shape = random.pick(random.pick(List.of(TypicalMistakes.targets(), LOW, LOW, FULL, ALL)));
    if (!fretboard.tuning().equals(Tuning.STANDARD) && random.chance(0.7)) {
      shape = random.pick(BY_TUNING.computeIfAbsent(fretboard.tuning(), ShapeChoices::firstChords));
    }
    if (random.chance(0.3) && !TypicalMistakes.of(shape).isEmpty()) {
      return random.pick(TypicalMistakes.of(shape));
    }
    while (random.chance(0.4)) {
      shape = slip(shape, random);
    }
    return shape;
  }

  /** Other tunings are chosen for the chords that ring open in them, full of doubled notes. */
  private static List<Shape> firstChords(Tuning tuning) {
    Fretboard fretboard = new Fretboard(tuning, Capo.NONE);
    List<Shape> shapes = new ArrayList<>();
    for (String name : "D Dm D5 Dsus4 G Gm A Am C Em Bm".split(" ", -1)) {
      ChordLibrary.voicings(ChordName.parse(name), fretboard).stream()
          .limit(2)
          .forEach(voicing -> shapes.add(voicing.shape()));
    }
    Stream.of("000000", "000232", "000231", "000xxx").map(Shape::parse).forEach(shapes::add);
    return shapes;
  }

  private static Shape slip(Shape shape, SeededRandom random) {
    int string = random.nextInt(1, Shape.STRINGS + 1);
    if (!shape.sounds(string)) {
      return shape.withFret(
          string, random.chance(0.8) ? 0 : random.nextInt(shape.highestFret() + 1));
    }
    if (random.chance(0.55) && shape.soundingStrings().size() > 2) {
      return shape.withSilent(string);
    }
    int fret =
        random.chance(0.25) ? 0 : shape.fret(string) + random.pick(List.of(-2, -1, -1, 1, 1, 2));
    return shape.withFret(string, Math.max(0, Math.min(17, fret)));
  }
}
