package org.strumcheck.lab.measure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.Capo;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Tuning;
import org.strumcheck.lab.corpus.Row;

/** Real strums of right and mistaken fingerings, as a pedal's owner has recorded them. */
final class OwnersMistakes {
  private OwnersMistakes() {}

  static void measure(Subject subject, Figures figures) {
    for (Row take : subject.rows("takes")) {
      if (take.is("content", "mistakes")) {
        measure(subject, figures, take);
      }
    }
  }

  private static void measure(Subject subject, Figures figures, Row take) {
    Fretboard fretboard =
        new Fretboard(Tuning.parse(take.text("tuning")), new Capo(take.integer("capo")));
    ListenerSettings settings = ListenerSettings.DEFAULTS.withFretboard(fretboard);
    String group = Strumming.group(subject, take);
    Map<Shape, List<Stroke>> heard = new HashMap<>();
    for (Row label : subject.corpus().labels(take, "strokes")) {
      Shape target = Shape.parse(label.text("target"));
      Shape played = Shape.parse(label.text("frets"));
      List<Stroke> unmatched =
          heard.computeIfAbsent(
              target,
              t -> new ArrayList<>(subject.strokes(subject.corpus().audio(take), settings, t)));
      Optional<Stroke> stroke = Strumming.claim(unmatched, label.number("time"));
      Verdict verdict = stroke.map(Subject::verdict).orElse(Verdict.UNSURE);
      String story = take.text("file") + " " + played + Subject.describe(stroke.stream().toList());
      if (played.equals(target)) {
        figures.count(group + "right chord passes", verdict == Verdict.CORRECT, story);
      } else {
        boolean caught = verdict == Verdict.FLAWED || verdict == Verdict.WRONG;
        boolean named =
            stroke
                .map(Stroke::frets)
                .map(frets -> Set.copyOf(fretboard.pitches(frets)))
                .equals(Optional.of(Set.copyOf(fretboard.pitches(played))));
        figures.count(group + "mistake caught", caught, story);
        figures.count(group + "mistake named", caught && named, story);
      }
    }
  }
}
