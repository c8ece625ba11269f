package org.strumcheck.pedal.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.pedal.base.Words;

/** Adds up a rehearsal: its verdicts, the remarks that keep coming back, and its timing. */
final class MarkTotals {
  /** As many as a pupil can take home. */
  private static final int MOST_HABITS = 5;

  private final Map<Verdict, Integer> verdicts = new EnumMap<>(Verdict.class);
  private final Map<String, Integer> tries = new LinkedHashMap<>();
  private final Map<Habit, Integer> habits = new LinkedHashMap<>();
  private final List<Double> offsetsMillis = new ArrayList<>();

  private record Habit(String subject, String remark) {}

  void add(Mark mark) {
    verdicts.merge(mark.verdict(), 1, Integer::sum);
    tries.merge(mark.subject(), 1, Integer::sum);
    if (!mark.remark().isEmpty()) {
      habits.merge(new Habit(mark.subject(), mark.remark()), 1, Integer::sum);
    }
  }

  void addTiming(double offsetMillis) {
    offsetsMillis.add(offsetMillis);
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>();
    if (!verdicts.isEmpty()) {
      lines.add(
          verdicts.entrySet().stream()
              .map(verdict -> verdict.getValue() + " " + Words.of(verdict.getKey()))
              .collect(Collectors.joining(", ", "Totals: ", "")));
    }
    habits.entrySet().stream()
        .filter(habit -> habit.getValue() > 1)
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .limit(MOST_HABITS)
        .forEach(habit -> lines.add(wording(habit.getKey(), habit.getValue())));
    if (!offsetsMillis.isEmpty()) {
      lines.add(timing());
    }
    return lines;
  }

  private String wording(Habit habit, int times) {
    return "Habit on "
        + habit.subject()
        + ", "
        + times
        + " times in "
        + tries.get(habit.subject())
        + ". "
        + habit.remark();
  }

  private String timing() {
    double mean = offsetsMillis.stream().mapToDouble(millis -> millis).average().orElseThrow();
    double variance =
        offsetsMillis.stream()
            .mapToDouble(millis -> (millis - mean) * (millis - mean))
            .average()
            .orElseThrow();
    long off = Math.round(Math.abs(mean));
    String lean = off == 0 ? "on the beat" : off + " ms " + (mean < 0 ? "early" : "late");
    return "Timing: "
        + lean
        + " on average, give or take "
        + Math.round(Math.sqrt(variance))
        + " ms";
  }
}
