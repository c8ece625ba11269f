package org.strumcheck.lab.measure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.lab.corpus.Row;
import org.strumcheck.lab.corpus.Signals;
import org.strumcheck.pedal.drill.changes.ChangesView;
import org.strumcheck.pedal.drill.framework.Led;

/**
 * Real strums against the chord check and one-minute changes, judged by the lights and the count.
 */
final class ChordDrills {
  private static final int CHANGES = 20;
  private static final double CHANGES_APART = 1.2;

  private ChordDrills() {}

  static void measure(Subject subject, Figures figures) {
    Random random = new Random(1);
    for (Row row : subject.rows("chords")) {
      ChordName truth = ChordName.parse(row.text("chord"));
      float[] audio = Signals.staged(subject.corpus().audio(row), Signals.LEAD, random);
      Set<Led> own = checked(audio, truth);
      String story = row.text("file") + " " + own;
      figures.count("chord check: right chords only green", own.equals(Set.of(Led.GREEN)), story);
      figures.count("chord check: right chords with no red", !own.contains(Led.RED), story);
      ChordName other = RealChords.neighbour(truth, random);
      figures.count(
          "chord check: neighbours with no green",
          !checked(audio, other).contains(Led.GREEN),
          row.text("file") + " for " + other);
    }
    for (SingleStrums guitar : SingleStrums.byGuitar(subject)) {
      List<String> chords = new ArrayList<>(guitar.chords());
      Collections.shuffle(chords, random);
      if (chords.size() >= 3) {
        List<Row> strums =
            IntStream.rangeClosed(0, CHANGES)
                .mapToObj(i -> guitar.any(chords.get(i % 2), random))
                .toList();
        float[] audio = Rendition.spliced(subject.corpus(), strums, CHANGES_APART).audio();
        figures.share("minute: counted", counted(audio, chords.get(0), chords.get(1)));
        figures.share(
            "minute: counted to another chord", counted(audio, chords.get(0), chords.get(2)));
      }
    }
  }

  private static Set<Led> checked(float[] audio, ChordName target) {
    return Shown.hearing(audio, Map.of("target", target.toString())).verdicts(0, Double.MAX_VALUE);
  }

  private static double counted(float[] audio, String first, String second) {
    Shown shown = Shown.hearing(audio, Map.of("drill", "changes", "changes", first + " " + second));
    return (double) ((ChangesView) shown.at(Double.MAX_VALUE)).changes() / CHANGES;
  }
}
