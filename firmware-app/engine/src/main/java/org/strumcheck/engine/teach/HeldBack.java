package org.strumcheck.engine.teach;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One round of a cross-validation: what may be learnt from, and what is held back to test it. */
record HeldBack<T>(List<T> taught, List<T> tested) {
  /** Holds back each run of neighbours in turn. Strokes on one chord are too alike to be parted. */
  static <T> List<HeldBack<T>> inTurn(List<T> all, int rounds) {
    return IntStream.range(0, rounds)
        .mapToObj(i -> between(all, i * all.size() / rounds, (i + 1) * all.size() / rounds))
        .toList();
  }

  private static <T> HeldBack<T> between(List<T> all, int from, int to) {
    return new HeldBack<>(
        Stream.concat(all.stream().limit(from), all.stream().skip(to)).toList(),
        all.subList(from, to));
  }
}
