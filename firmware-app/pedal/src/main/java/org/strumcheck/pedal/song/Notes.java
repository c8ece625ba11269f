package org.strumcheck.pedal.song;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What the player should know about an import, each thing once. */
final class Notes {
  private static final int MOST = 20;

  private final List<String> general = new ArrayList<>();
  private final Map<String, Integer> firstLines = new LinkedHashMap<>();
  private int line;

  void moveTo(int number) {
    line = number;
  }

  void onLine(String note) {
    firstLines.putIfAbsent(note, line);
  }

  void onSheet(String note) {
    general.add(note);
  }

  List<String> shown() {
    List<String> all = new ArrayList<>(general);
    firstLines.forEach((note, number) -> all.add("Line " + number + ": " + note));
    return all.size() <= MOST
        ? List.copyOf(all)
        : Stream.concat(all.stream().limit(MOST), Stream.of("And " + (all.size() - MOST) + " more"))
            .toList();
  }
}
