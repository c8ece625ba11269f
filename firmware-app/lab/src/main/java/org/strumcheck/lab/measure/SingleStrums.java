package org.strumcheck.lab.measure;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.strumcheck.lab.corpus.Row;

/** One guitar's real strums, by the chord's name. */
record SingleStrums(Map<String, List<Row>> byChord) {
  static List<SingleStrums> byGuitar(Subject subject) {
    return grouped(subject.rows("chords"), "guitar").values().stream()
        .map(rows -> new SingleStrums(grouped(rows, "chord")))
        .toList();
  }

  private static Map<String, List<Row>> grouped(List<Row> rows, String column) {
    return rows.stream()
        .collect(Collectors.groupingBy(row -> row.text(column), TreeMap::new, Collectors.toList()));
  }

  List<String> chords() {
    return List.copyOf(byChord.keySet());
  }

  Row any(String chord, Random random) {
    List<Row> strums = Objects.requireNonNull(byChord.get(chord));
    return strums.get(random.nextInt(strums.size()));
  }
}
