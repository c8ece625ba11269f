package org.strumcheck.pedal.song;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The chords of a sheet in playing order, with its repeats and recalled sections written out. */
final class Arrangement {
  private final List<Step> steps = new ArrayList<>();
  private final Map<String, List<Step>> sections = new HashMap<>();
  private String section = "";
  private int sectionStart;
  private int sectionTimes = 1;

  int size() {
    return steps.size();
  }

  void add(Step step) {
    // Several repeats in one line multiply, so the limit is held while writing them out.
    if (steps.size() >= 10 * Progression.MOST_STEPS) {
      throw tooLong();
    }
    steps.add(step);
  }

  /** Plays everything from an index on so many times in all. */
  void repeat(int from, int times) {
    List<Step> passage = List.copyOf(steps.subList(from, steps.size()));
    for (int time = 1; time < times; time++) {
      passage.forEach(this::add);
    }
  }

  /** Ends the current section. One without chords stands for the last one of its name. */
  void startSection(String name, int times) {
    if (steps.size() == sectionStart) {
      sections.getOrDefault(section, List.of()).forEach(this::add);
    } else if (!section.isEmpty()) {
      sections.put(section, List.copyOf(steps.subList(sectionStart, steps.size())));
    }
    repeat(sectionStart, sectionTimes);
    section = name;
    sectionStart = steps.size();
    sectionTimes = times;
  }

  /** A chord that is held over several bars is one step. */
  List<Step> changes() {
    startSection("", 1);
    List<Step> changes = new ArrayList<>();
    for (Step step : steps) {
      if (changes.isEmpty() || !changes.get(changes.size() - 1).written().equals(step.written())) {
        changes.add(step);
      }
    }
    if (changes.size() > Progression.MOST_STEPS) {
      throw tooLong();
    }
    return changes;
  }

  private static IllegalArgumentException tooLong() {
    return new IllegalArgumentException(
        "The sheet has more than " + Progression.MOST_STEPS + " chord changes: paste a part of it");
  }
}
