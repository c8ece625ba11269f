package org.strumcheck.lab.paper;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.chord.Leniency;
import org.strumcheck.engine.chord.Verdicts;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Pitch;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.paper.ChordFeatures;
import org.strumcheck.engine.paper.ChordMatcher;
import org.strumcheck.engine.paper.ChordParameters;
import org.strumcheck.engine.paper.Distance;
import org.strumcheck.engine.paper.NearestNeighbours.Reference;
import org.strumcheck.lab.measure.Subject;

/** The ways in which taught takes could change a verdict, each tried on the same stroke. */
final class TeachingRules {
  /** Cosine distances within which a stroke might count as a repeat of a taught take. */
  private static final List<Double> RADII = List.of(0.03, 0.06, 0.1, 0.15);

  /** A taught fingering, with the clip that starts at its stroke. */
  @SuppressWarnings("ArrayRecordComponent") // Audio is too large to copy or box.
  record Take(Shape played, float[] clip) {}

  private record Match(Shape shape, double distance) {}

  private TeachingRules() {}

  /** The fingering that one of the paper's engines hears under each rule. */
  static Map<String, Shape> paper(
      ChordParameters parameters, float[] clip, List<Shape> candidates, List<Take> taught) {
    ChordMatcher matcher = ChordMatcher.shared(parameters, Fretboard.STANDARD, Pitch.STANDARD_A4);
    ChordFeatures features = new ChordFeatures(parameters);
    List<Reference<Shape>> references =
        taught.stream()
            .map(t -> new Reference<>(t.played(), features.of(t.clip()), parameters.distance()))
            .toList();
    Shape untaught = matcher.nearest(clip, candidates);
    Match nearest = nearest(features, clip, taught);
    Map<String, Shape> heard = new LinkedHashMap<>();
    heard.put("untaught", untaught);
    heard.put("takes join the vote", matcher.nearest(clip, candidates, references));
    heard.put("takes decide among taught", isTaught(untaught, taught) ? nearest.shape() : untaught);
    for (double radius : RADII) {
      heard.put(
          "nearest within " + radius, nearest.distance() < radius ? nearest.shape() : untaught);
    }
    return heard;
  }

  /** The learnt judge's verdict under each rule. */
  static Map<String, Verdict> learnt(Stroke stroke, Shape target, float[] clip, List<Take> taught) {
    Verdict own = Subject.verdict(stroke);
    Match nearest = nearest(new ChordFeatures(ChordParameters.PHAT), clip, taught);
    Verdict recalled = verdict(target, nearest.shape());
    Map<String, Verdict> verdicts = new LinkedHashMap<>();
    verdicts.put("untaught", own);
    verdicts.put("takes decide when unsure", own == Verdict.UNSURE ? recalled : own);
    verdicts.put("takes decide among taught", isTaught(stroke.frets(), taught) ? recalled : own);
    for (double radius : RADII) {
      boolean excused =
          own == Verdict.FLAWED && recalled == Verdict.CORRECT && nearest.distance() < radius;
      verdicts.put("flaw excused within " + radius, excused ? Verdict.CORRECT : own);
    }
    return verdicts;
  }

  static Verdict verdict(Shape target, Shape heard) {
    return Verdicts.judge(target, heard, Fretboard.STANDARD, Leniency.NONE).verdict();
  }

  private static boolean isTaught(@Nullable Shape heard, List<Take> taught) {
    return taught.stream().anyMatch(take -> Bench.soundAlike(heard, take.played()));
  }

  private static Match nearest(ChordFeatures features, float[] clip, List<Take> taught) {
    float[] heard = features.of(clip);
    return taught.stream()
        .map(
            take ->
                new Match(take.played(), Distance.COSINE.between(heard, features.of(take.clip()))))
        .min(Comparator.comparingDouble(Match::distance))
        .orElseThrow();
  }
}
