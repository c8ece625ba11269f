package org.strumcheck.engine;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.music.ChordLibrary;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Target;
import org.strumcheck.engine.paper.ChordFeatures;
import org.strumcheck.engine.paper.ChordMatcher;
import org.strumcheck.engine.paper.ChordParameters;
import org.strumcheck.engine.paper.Distance;
import org.strumcheck.engine.paper.NearestNeighbours.Reference;

/** The player's takes for one target, used by the rules that {@code bin/lab teach} bears out. */
record TaughtReferences(List<TaughtTake> takes) {
  static final TaughtReferences NONE = new TaughtReferences(List.of());

  /** A cosine distance. Any further, and chords that were never taught pass for taught ones. */
  private static final double SAME_SOUND = 0.1;

  static TaughtReferences of(@Nullable Target target, ListenerSettings settings) {
    if (target == null || settings.taught().isEmpty()) {
      return NONE;
    }
    Fretboard fretboard = settings.fretboard();
    return ChordLibrary.usualVoicing(target, fretboard)
        .map(usual -> Syllabus.of(usual.shape(), fretboard))
        .map(syllabus -> Syllabus.takesIfComplete(syllabus, fretboard, settings.taught()))
        .map(TaughtReferences::new)
        .orElse(NONE);
  }

  /** With LPC the takes join the vote. With PHAT-beta the nearest decides, if it is near enough. */
  Shape nearest(ChordEngine engine, ChordMatcher matcher, float[] clip, List<Shape> candidates) {
    if (engine == ChordEngine.PAPER_LPC) {
      Distance distance = ChordParameters.LPC.distance();
      List<Reference<Shape>> references =
          takes.stream().map(t -> new Reference<>(t.shape(), t.imprint().lpc(), distance)).toList();
      return matcher.nearest(clip, candidates, references);
    }
    return repeated(clip).orElseGet(() -> matcher.nearest(clip, candidates));
  }

  private Optional<Shape> repeated(float[] clip) {
    if (takes.isEmpty()) {
      return Optional.empty();
    }
    float[] heard = new ChordFeatures(ChordParameters.PHAT).of(clip);
    ToDoubleFunction<TaughtTake> distance =
        take -> Distance.COSINE.between(heard, take.imprint().phat());
    return takes.stream()
        .min(Comparator.comparingDouble(distance))
        .filter(take -> distance.applyAsDouble(take) < SAME_SOUND)
        .map(TaughtTake::shape);
  }
}
