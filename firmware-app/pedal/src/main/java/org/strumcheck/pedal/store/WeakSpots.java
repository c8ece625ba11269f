package org.strumcheck.pedal.store;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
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

  /** Imagined clean tries, so that 30 misses in 40 rank above 3 in 3. */
  private static final double BENEFIT_OF_DOUBT = 5;

  /**
   * A chord, or the change into it.
   *
   * @param from the chord that the change leaves; null for a chord that fails by itself
   * @param string the string most often at fault in {@code chord}; null if none was
   */
  public record Spot(
      @Nullable String from, String chord, int missed, int tries, @Nullable Integer string) {}

  public WeakSpots {
    spots = List.copyOf(spots);
  }

  static WeakSpots in(Map<Measure, Tally> totals) {
    List<Spot> found = new ArrayList<>();
    totals.forEach(
        (measure, tally) -> {
          boolean change = measure.kind() == Measure.Kind.CHANGE;
          int tries = (int) tally.count();
          int missed = tries - (int) tally.sum();
          if ((change || measure.kind() == Measure.Kind.STROKE)
              && missed >= Math.max(FEWEST_MISSES, SMALLEST_SHARE * tries)) {
            String from = change ? measure.detail() : null;
            found.add(new Spot(from, measure.chord(), missed, tries, worstString(measure, totals)));
          }
        });
    // Working on the change into a chord works on the chord too.
    List<String> entered = found.stream().filter(s -> s.from() != null).map(Spot::chord).toList();
    return new WeakSpots(
        found.stream()
            .filter(spot -> spot.from() != null || !entered.contains(spot.chord()))
            .filter(spot -> isChord(spot.chord()) && (spot.from() == null || isChord(spot.from())))
            .sorted(
                Comparator.comparingDouble((Spot s) -> -s.missed() / (s.tries() + BENEFIT_OF_DOUBT))
                    .thenComparing(Spot::toString))
            .limit(MOST_SPOTS)
            .toList());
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

  private static @Nullable Integer worstString(Measure of, Map<Measure, Tally> totals) {
    Map<Integer, Long> faults = new TreeMap<>();
    totals.forEach(
        (measure, tally) -> {
          if (measure.kind().isFault()
              && measure.chord().equals(of.chord())
              && measure.detail().matches("[1-6]")) {
            faults.merge(Integer.valueOf(measure.detail()), tally.count(), Long::sum);
          }
        });
    return faults.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(null);
  }
}
