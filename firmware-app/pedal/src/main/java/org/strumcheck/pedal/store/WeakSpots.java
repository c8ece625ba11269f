package org.strumcheck.pedal.store;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.music.Target;

/** What has gone wrong most of late, worst first. */
public record WeakSpots(List<Spot> spots) {
  public static final WeakSpots NONE = new WeakSpots(List.of());

  /** Days of practice to look back over: few enough for a mended spot to drop out. */
  static final int DAYS = 7;

  /** A few minutes' work. */
  private static final int MOST_SPOTS = 5;

  /** Fewer misses, or a smaller share, may be the listener's mistakes rather than the player's. */
  private static final int FEWEST_MISSES = 3;

  private static final double SMALLEST_SHARE = 0.2;

  /** A slip passes, so it makes a weak spot only as a habit: three strums in five. */
  private static final double HABIT_SHARE = 0.6;

  /** Imagined clean tries, so that 30 misses in 40 rank above 3 in 3. */
  private static final double BENEFIT_OF_DOUBT = 5;

  /**
   * A chord, or the change into it.
   *
   * @param from the chord that the change leaves; null for a chord that fails by itself
   * @param string the string most often at fault in {@code chord}; null if none was
   * @param habit whether the chord passes, and {@code missed} counts the slips on that string
   */
  public record Spot(
      @Nullable String from,
      String chord,
      int missed,
      int tries,
      @Nullable Integer string,
      boolean habit) {}

  public WeakSpots {
    spots = List.copyOf(spots);
  }

  static WeakSpots in(Map<Measure, Aggregate> totals) {
    List<Spot> found = new ArrayList<>();
    totals.forEach(
        (measure, tally) -> {
          if (measure.kind() == Measure.Kind.CHANGE || measure.kind() == Measure.Kind.STROKE) {
            spotAt(measure, tally, totals).ifPresent(found::add);
          }
        });
    // Working on the change into a chord works on the chord too.
    Set<String> entered =
        found.stream().filter(s -> s.from() != null).map(Spot::chord).collect(Collectors.toSet());
    return new WeakSpots(
        found.stream()
            .filter(spot -> spot.from() != null || !entered.contains(spot.chord()))
            .filter(spot -> isChord(spot.chord()) && (spot.from() == null || isChord(spot.from())))
            .sorted(
                Comparator.comparing(Spot::habit)
                    .thenComparingDouble(s -> -s.missed() / (s.tries() + BENEFIT_OF_DOUBT))
                    .thenComparing(Spot::toString))
            .limit(MOST_SPOTS)
            .toList());
  }

  private static Optional<Spot> spotAt(
      Measure measure, Aggregate tally, Map<Measure, Aggregate> totals) {
    String from = measure.kind() == Measure.Kind.CHANGE ? measure.detail() : null;
    int tries = (int) tally.count();
    int missed = tries - (int) tally.sum();
    Optional<Map.Entry<Integer, Long>> worst = worstString(measure, totals);
    if (missed >= Math.max(FEWEST_MISSES, SMALLEST_SHARE * tries)) {
      Integer string = worst.map(Map.Entry::getKey).orElse(null);
      return Optional.of(new Spot(from, measure.chord(), missed, tries, string, false));
    }
    return worst
        .filter(
            slips ->
                from == null && slips.getValue() >= Math.max(FEWEST_MISSES, HABIT_SHARE * tries))
        .map(
            slips ->
                new Spot(
                    null,
                    measure.chord(),
                    slips.getValue().intValue(),
                    tries,
                    slips.getKey(),
                    true));
  }

  /** A restored history may hold names that this version cannot read. */
  private static boolean isChord(String name) {
    try {
      Target.parse(name);
      return true;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  /** A string and its faults. */
  private static Optional<Map.Entry<Integer, Long>> worstString(
      Measure of, Map<Measure, Aggregate> totals) {
    Map<Integer, Long> faults = new TreeMap<>();
    for (Measure.Kind kind : Measure.Kind.values()) {
      for (int string = 1; kind.isFault() && string <= 6; string++) {
        Aggregate tally = totals.get(new Measure(kind, of.chord(), String.valueOf(string)));
        if (tally != null) {
          faults.merge(string, tally.count(), Long::sum);
        }
      }
    }
    return faults.entrySet().stream().max(Map.Entry.comparingByValue());
  }
}
