package org.strumcheck.lab.paper;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.paper.ChordFeatures;
import org.strumcheck.engine.paper.ChordParameters;
import org.strumcheck.engine.paper.Distance;
import org.strumcheck.engine.paper.NearestNeighbours;
import org.strumcheck.engine.paper.NearestNeighbours.Reference;

/**
 * The thesis's detector as its section 5.1 tests it: the references are the other guitars' chords,
 * and only those of the target and its typical mistakes. Their features are computed once.
 */
final class ThesisDetector {
  private record Known(String guitar, Reference<Shape> reference) {}

  private final ChordFeatures features;
  private final Distance distance;
  private final int neighbours;
  private final Map<Shape, List<Known>> byTarget = new HashMap<>();

  ThesisDetector(ChordParameters parameters, List<ChordTrial> references) {
    features = new ChordFeatures(parameters);
    distance = parameters.distance();
    neighbours = parameters.neighbours();
    for (ChordTrial chord : references) {
      ThesisCase fingering = chord.fingering();
      Reference<Shape> reference =
          new Reference<>(fingering.played(), features.of(chord.clip()), distance);
      byTarget
          .computeIfAbsent(fingering.target(), unused -> new ArrayList<>())
          .add(new Known(chord.guitar(), reference));
    }
  }

  Shape hear(ChordTrial trial) {
    return hear(trial, neighbours);
  }

  Shape hear(ChordTrial trial, int k) {
    List<Reference<Shape>> others =
        byTarget.getOrDefault(trial.fingering().target(), List.of()).stream()
            .filter(known -> !known.guitar().equals(trial.guitar()))
            .map(Known::reference)
            .toList();
    return new NearestNeighbours(distance, k).classify(features.of(trial.clip()), others);
  }
}
