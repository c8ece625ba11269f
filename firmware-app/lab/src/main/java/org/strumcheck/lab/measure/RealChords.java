package org.strumcheck.lab.measure;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.engine.music.Quality;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.lab.corpus.Row;
import org.strumcheck.lab.corpus.Signals;

/** Real strums known by name, and noise with no guitar in it. */
final class RealChords {
  private RealChords() {}

  static void measure(Subject subject, Figures figures) {
    Random random = new Random(1);
    for (Row row : subject.rows("chords")) {
      ChordName truth = ChordName.parse(row.text("chord"));
      float[] audio = Signals.staged(subject.corpus().audio(row), Signals.LEAD, random);
      List<Stroke> own = subject.strokes(audio, truth);
      String story = row.text("file") + " " + Subject.describe(own);
      Set<Verdict> shown = shown(own);
      figures.count(
          "real chords: accepted", !shown.isEmpty() && !shown.contains(Verdict.WRONG), story);
      figures.share("real chords: called wrong", shown.contains(Verdict.WRONG) ? 1 : 0);
      figures.share("real chords: called clean", shown.equals(Set.of(Verdict.CORRECT)) ? 1 : 0);
      figures.count("real chords: one stroke each", own.size() == 1, story);
      own.stream()
          .findFirst()
          .ifPresent(
              s -> figures.spread("real chords: verdict ms", 1e3 * (s.decidedAt() - s.time())));
      ChordName named =
          own.stream().map(Stroke::chord).filter(c -> c != null).reduce(null, (a, b) -> b);
      figures.count("real chords: named", isNamed(named, truth), story);
      ChordName neighbour = neighbour(truth, random);
      List<Stroke> other = subject.strokes(audio, neighbour);
      figures.count(
          "real chords: neighbour rejected",
          shown(other).equals(Set.of(Verdict.WRONG)),
          row.text("file") + " against " + neighbour + " " + Subject.describe(other));
    }
    for (float[] noise : subject.corpus().noises()) {
      List<Stroke> strokes =
          subject.strokes(Signals.staged(noise, 0, random), Shape.parse("022000"));
      long verdicts = strokes.stream().filter(s -> Subject.verdict(s) != Verdict.UNSURE).count();
      double minutes = Analysis.seconds(noise.length) / 60;
      figures.mean("noise alone: verdicts a minute", (double) verdicts / minutes);
      figures.mean("noise alone: strokes a minute", strokes.size() / minutes);
    }
  }

  /** The labels name no bass note, so an inversion of the right chord counts. */
  static boolean isNamed(@Nullable ChordName heard, ChordName truth) {
    return heard != null && heard.over(heard.root()).equals(truth);
  }

  private static Set<Verdict> shown(List<Stroke> strokes) {
    return strokes.stream()
        .map(Subject::verdict)
        .filter(verdict -> verdict != Verdict.UNSURE)
        .collect(Collectors.toSet());
  }

  /** A chord one finger away: the relative major or minor, or another third or seventh. */
  static ChordName neighbour(ChordName chord, Random random) {
    boolean relative = random.nextBoolean();
    return switch (chord.quality()) {
      case MAJOR -> new ChordName(chord.root().plus(relative ? 9 : 0), Quality.MINOR);
      case MINOR -> new ChordName(chord.root().plus(relative ? 3 : 0), Quality.MAJOR);
      case SEVENTH -> new ChordName(chord.root(), Quality.MINOR_SEVENTH);
      default -> new ChordName(chord.root(), Quality.SEVENTH);
    };
  }
}
