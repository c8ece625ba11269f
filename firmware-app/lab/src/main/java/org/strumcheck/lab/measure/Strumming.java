package org.strumcheck.lab.measure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.lab.corpus.Row;
import org.strumcheck.lab.corpus.Signals;

/** Real, continuous strumming against its labelled strokes. */
public final class Strumming {
  /**
   * Labels tend to lie after the attack, so a stroke may be found further before one than after.
   */
  private static final double EARLY = 0.09;

  private static final double LATE = 0.07;

  private Strumming() {}

  static void measure(Subject subject, Figures figures) {
    for (Row take : subject.rows("takes")) {
      if (!take.is("mode", "melody") && !subject.corpus().labels(take, "strokes").isEmpty()) {
        measure(subject, figures, take);
      }
    }
  }

  /** Takes the stroke that is nearest to a label out of the list, if one is near enough. */
  public static Optional<Stroke> claim(List<Stroke> unmatched, double time) {
    Optional<Stroke> stroke =
        unmatched.stream()
            .filter(s -> s.time() >= time - EARLY && s.time() <= time + LATE)
            .min(Comparator.comparingDouble(s -> Math.abs(s.time() - time)));
    stroke.ifPresent(unmatched::remove);
    return stroke;
  }

  public static String group(Subject subject, Row take) {
    return take.text("source") + " " + take.text("input") + ", " + subject.condition() + ": ";
  }

  private static void measure(Subject subject, Figures figures, Row take) {
    String group = group(subject, take);
    float[] audio = Signals.staged(subject.corpus().audio(take), 0, new Random(1));
    List<Stroke> unmatched = new ArrayList<>(subject.strokes(audio, null));
    int found = unmatched.size();
    for (Row label : subject.corpus().labels(take, "strokes")) {
      double time = label.number("time");
      Optional<Stroke> stroke = claim(unmatched, time);
      String story =
          take.text("file")
              + " "
              + time
              + " "
              + label.text("chord")
              + Subject.describe(stroke.stream().toList());
      figures.count(group + "strokes found", stroke.isPresent(), story);
      if (!label.is("direction", "")) {
        Direction truth = Direction.valueOf(label.text("direction").toUpperCase(Locale.ROOT));
        Direction said = stroke.map(s -> s.motion().direction()).orElse(Direction.UNSURE);
        figures.share(group + label.text("direction") + " strokes right", said == truth ? 1 : 0);
        if (said != Direction.UNSURE) {
          figures.share(group + "right when shown", said == truth ? 1 : 0);
          figures.share(group + "confidence when shown", stroke.get().motion().confidence());
        }
      }
      if (!label.is("chord", "")) {
        ChordName heard = stroke.map(Stroke::chord).orElse(null);
        boolean named = RealChords.isNamed(heard, ChordName.parse(label.text("chord")));
        figures.count(group + "chord named", named, story);
      }
    }
    for (int i = 0; i < found; i++) {
      boolean labelled = i >= unmatched.size();
      String story =
          labelled ? "" : take.text("file") + Subject.describe(List.of(unmatched.get(i)));
      figures.count(group + "found strokes that are labelled", labelled, story);
    }
  }
}
