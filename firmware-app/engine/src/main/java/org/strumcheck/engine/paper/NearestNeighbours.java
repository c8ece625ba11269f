package org.strumcheck.engine.paper;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;

/** The k-nearest-neighbour rule (Mazhar, section 3.5.1), for labels of any kind. */
public record NearestNeighbours(Distance distance, int k) {

  /** A labelled feature vector, prepared for one distance. Immutable. */
  public static final class Reference<L> {
    private final L label;
    private final Distance distance;
    private final float[] prepared;

    public Reference(L label, float[] features, Distance distance) {
      this.label = label;
      this.distance = distance;
      this.prepared = distance.prepare(features);
    }

    public L label() {
      return label;
    }
  }

  private record Neighbour<L>(L label, double distance) {}

  public NearestNeighbours {
    if (k < 1) {
      throw new IllegalArgumentException("k must be at least 1, not " + k);
    }
  }

  /** The commonest label among the k nearest references. A tie goes to the nearer label. */
  public <L> L classify(float[] features, Collection<Reference<L>> references) {
    if (references.isEmpty()) {
      throw new IllegalArgumentException("There are no references to compare with");
    }
    float[] prepared = distance.prepare(features);
    Map<L, Integer> votesNearestFirst = new LinkedHashMap<>();
    references.stream()
        .map(reference -> neighbour(prepared, reference))
        .sorted(Comparator.comparingDouble(Neighbour::distance))
        .limit(k)
        .forEachOrdered(neighbour -> votesNearestFirst.merge(neighbour.label(), 1, Integer::sum));
    return Collections.max(votesNearestFirst.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  private <L> Neighbour<L> neighbour(float[] prepared, Reference<L> reference) {
    if (reference.distance != distance) {
      throw new IllegalArgumentException(
          "A reference made for " + reference.distance + " cannot serve " + distance);
    }
    return new Neighbour<>(reference.label, distance.betweenPrepared(prepared, reference.prepared));
  }
}
