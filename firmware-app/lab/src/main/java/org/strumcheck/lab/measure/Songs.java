package org.strumcheck.lab.measure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.engine.music.PitchClass;
import org.strumcheck.engine.music.Quality;
import org.strumcheck.lab.corpus.Corpus;
import org.strumcheck.lab.corpus.Row;
import org.strumcheck.pedal.drill.framework.Led;
import org.strumcheck.pedal.drill.song.ProgressionView;

/** Real playing against the song drill: as written, with a wrong chord, and with one left out. */
final class Songs {
  /** In seconds after a change. Until then the lights are still the last chord's. */
  private static final double ANSWER_DELAY = 0.45;

  private static final int FEWEST_CHORDS = 4;
  private static final int SPLICED_CHORDS = 8;
  private static final double STRUMS_APART = 1.1;

  /** In semitones: roots that share least with a chord's own. */
  private static final int[] FOREIGN_ROOTS = {1, 6, 11};

  private Songs() {}

  static void measure(Subject subject, Figures figures) {
    Random random = new Random(1);
    Corpus corpus = subject.corpus();
    for (Row take : subject.rows("takes")) {
      if (corpus.labels(take, "chords").size() >= FEWEST_CHORDS) {
        follow(Rendition.of(corpus, take), "songs, continuous: ", figures, random);
      }
    }
    for (SingleStrums guitar : SingleStrums.byGuitar(subject)) {
      if (guitar.chords().size() >= FEWEST_CHORDS) {
        follow(
            Rendition.spliced(corpus, song(guitar, random), STRUMS_APART),
            "songs, spliced: ",
            figures,
            random);
      }
    }
  }

  private static List<Row> song(SingleStrums guitar, Random random) {
    List<String> chords = new ArrayList<>(guitar.chords());
    Collections.shuffle(chords, random);
    List<Row> strums = new ArrayList<>();
    for (int step = 0; step < SPLICED_CHORDS; step++) {
      for (int left = random.nextInt(1, 4); left > 0; left--) {
        strums.add(guitar.any(chords.get(step % chords.size()), random));
      }
    }
    return strums;
  }

  private static void follow(Rendition played, String group, Figures figures, Random random) {
    List<Rendition.Held> chords = played.chords();
    int odd = random.nextInt(1, chords.size() - 2);
    PitchClass root =
        ChordName.parse(chords.get(odd).chord())
            .root()
            .plus(FOREIGN_ROOTS[random.nextInt(FOREIGN_ROOTS.length)]);
    String foreign =
        new ChordName(root, random.nextBoolean() ? Quality.MAJOR : Quality.MINOR).toString();
    Shown right = against(played, sheet -> {});
    Shown wrong = against(played, sheet -> sheet.set(odd, foreign));
    Shown skipped = against(played, sheet -> sheet.add(odd, foreign));
    for (int step = 0; step < chords.size(); step++) {
      Rendition.Held held = chords.get(step);
      String story = played.name() + " " + held;
      figures.count(group + "in step", isAt(right, held, step), story);
      figures.count(
          group + "right chords with a green", lights(right, held).contains(Led.GREEN), story);
      figures.count(
          group + "right chords with no red", !lights(right, held).contains(Led.RED), story);
      if (step == odd) {
        figures.count(
            group + "wrong chords with a red",
            lights(wrong, held).contains(Led.RED),
            story + " for " + foreign);
      } else if (step > odd) {
        figures.count(group + "in step after a wrong chord", isAt(wrong, held, step), story);
        figures.count(group + "in step after a skip", isAt(skipped, held, step + 1), story);
      }
    }
  }

  private static Shown against(Rendition played, Consumer<List<String>> edit) {
    List<String> sheet = new ArrayList<>(played.sheet());
    edit.accept(sheet);
    return Shown.hearing(
        played.audio(), Map.of("drill", "progression", "progression", String.join(" ", sheet)));
  }

  private static Set<Led> lights(Shown shown, Rendition.Held held) {
    return shown.verdicts(held.from() + ANSWER_DELAY, held.to() + 0.1);
  }

  /** Whether, as a chord ends, the pedal asks for it or for the next. */
  private static boolean isAt(Shown shown, Rendition.Held held, int step) {
    ProgressionView view = (ProgressionView) shown.at(held.to());
    int awaited = view.rounds() * view.steps() + view.step() - 1;
    return awaited == step || awaited == step + 1;
  }
}
