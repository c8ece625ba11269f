package org.strumcheck.pedal.store;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.store.Measure.Kind;

/** The history as the charts want it, in the shape that docs/api.md gives. */
public record Progress(
    List<String> dates,
    List<Series> practice,
    List<Series> accuracy,
    List<Series> changes,
    List<Series> timing,
    List<Series> songs,
    List<StringFaults> strings) {

  /**
   * One line of a chart.
   *
   * @param count the strokes, minutes or rounds behind it
   * @param values one for each date; null where there was no such practice
   */
  public record Series(String name, long count, double overall, List<@Nullable Double> values) {}

  /** How often one string was at fault. */
  public record StringFaults(int string, long muted, long extra, long wrongFret) {}

  /** The charts show no single changes, and faults only by string. */
  static Stretch charted(Stretch stretch) {
    Map<Measure, Aggregate> charted = new HashMap<>();
    for (Map.Entry<Measure, Aggregate> total : stretch.totals().entrySet()) {
      Measure measure = total.getKey();
      if (measure.kind().isFault()) {
        charted.merge(
            new Measure(measure.kind(), "", measure.detail()), total.getValue(), Aggregate::plus);
      } else if (measure.kind() != Kind.CHANGE) {
        charted.put(measure, total.getValue());
      }
    }
    return new Stretch(stretch.start(), charted);
  }

  static Progress of(List<Stretch> stretches, Stretch.Range range, LocalDate today) {
    List<LocalDate> dates = new ArrayList<>();
    if (!stretches.isEmpty()) {
      LocalDate last = stretches.get(stretches.size() - 1).start();
      LocalDate end = today.isAfter(last) && !today.isAfter(Calendar.LATEST) ? today : last;
      for (LocalDate at = stretches.get(0).start(); !at.isAfter(end); at = range.after(at)) {
        dates.add(at);
      }
    }
    Lines lines = new Lines(stretches, dates);
    ToDoubleFunction<Aggregate> percent = tally -> 100 * tally.mean();
    return new Progress(
        dates.stream().map(LocalDate::toString).toList(),
        lines.of(Kind.SECONDS, any -> "Minutes", tally -> tally.sum() / 60),
        both(
            lines.of(Kind.STROKE, any -> "All chords", percent),
            lines.of(Kind.STROKE, Measure::chord, percent)),
        both(
            lines.of(Kind.MINUTE, Progress::pairOf, Aggregate::most),
            lines.of(Kind.OLD_MINUTE, pair -> pairOf(pair) + " (old count)", Aggregate::most)),
        both(
            lines.of(Kind.TIMING, any -> "Spread", Aggregate::spread),
            lines.of(Kind.TIMING, any -> "Offset", Aggregate::mean)),
        lines.of(Kind.SONG, song -> song.chord() + ", " + song.detail(), Aggregate::most),
        IntStream.of(6, 5, 4, 3, 2, 1).mapToObj(lines::faults).toList());
  }

  private static String pairOf(Measure minute) {
    return minute.chord() + " and " + minute.detail();
  }

  private static List<Series> both(List<Series> first, List<Series> second) {
    List<Series> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }

  private record Lines(List<Stretch> stretches, List<LocalDate> dates) {

    /** A series for each name, the most practised first. */
    List<Series> of(Kind kind, Function<Measure, String> name, ToDoubleFunction<Aggregate> value) {
      Map<String, Map<LocalDate, Aggregate>> byName = new TreeMap<>();
      for (Stretch stretch : stretches) {
        for (Map.Entry<Measure, Aggregate> total : stretch.totals().entrySet()) {
          if (total.getKey().kind() == kind) {
            byName
                .computeIfAbsent(name.apply(total.getKey()), unused -> new HashMap<>())
                .merge(stretch.start(), total.getValue(), Aggregate::plus);
          }
        }
      }
      return byName.entrySet().stream()
          .map(named -> series(named.getKey(), named.getValue(), value))
          .sorted(Comparator.comparingLong(Series::count).reversed())
          .toList();
    }

    private Series series(
        String name, Map<LocalDate, Aggregate> byDate, ToDoubleFunction<Aggregate> value) {
      List<@Nullable Double> values = new ArrayList<>();
      for (LocalDate date : dates) {
        Aggregate tally = byDate.get(date);
        values.add(tally == null ? null : tenths(value.applyAsDouble(tally)));
      }
      Aggregate all = byDate.values().stream().reduce(Aggregate::plus).orElseThrow();
      return new Series(name, all.count(), tenths(value.applyAsDouble(all)), values);
    }

    StringFaults faults(int string) {
      return new StringFaults(
          string,
          count(Kind.MUTED, string),
          count(Kind.EXTRA, string),
          count(Kind.WRONG_FRET, string));
    }

    private long count(Kind kind, int string) {
      String detail = String.valueOf(string);
      return stretches.stream()
          .flatMap(stretch -> stretch.totals().entrySet().stream())
          .filter(total -> total.getKey().kind() == kind && total.getKey().detail().equals(detail))
          .mapToLong(total -> total.getValue().count())
          .sum();
    }

    private static double tenths(double value) {
      return Math.round(10 * value) / 10.0;
    }
  }
}
