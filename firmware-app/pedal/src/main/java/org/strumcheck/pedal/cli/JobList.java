package org.strumcheck.pedal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.text.Normalizer.Form;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The files that a list names, each with what its row asks for.
 *
 * @param badRows why each of the other rows was left out
 * @param unknownColumns columns that were ignored, which may be misspelt
 */
record JobList<J>(List<J> jobs, List<String> badRows, List<String> unknownColumns) {

  static <J> JobList<J> read(Path list, JobFormat<J> format) throws IOException {
    List<String> known =
        Stream.concat(Stream.of("file"), format.columns().stream())
            .map(Spreadsheet::heading)
            .toList();
    Spreadsheet sheet = bestReading(list);
    for (String column : known) {
      if (Collections.frequency(sheet.columns(), column) > 1) {
        throw new IOException("the header has two columns named \"" + column + '"');
      }
    }
    List<J> jobs = new ArrayList<>();
    List<String> badRows = new ArrayList<>();
    for (Spreadsheet.Row row : sheet.rows()) {
      try {
        String name = fileName(sheet, row);
        jobs.add(
            format.job(
                name,
                locate(name, list),
                column -> sheet.cell(row, column),
                other -> locate(other, list)));
      } catch (IllegalArgumentException e) {
        String name = sheet.cell(row, "file");
        badRows.add(
            "line "
                + row.line()
                + (name.isEmpty() ? "" : " (" + name + ")")
                + ": "
                + e.getMessage());
      }
    }
    List<String> unknown =
        sheet.columns().stream().filter(c -> !c.isEmpty() && !known.contains(c)).toList();
    return new JobList<>(jobs, badRows, unknown);
  }

  /** Of several code pages, the right one is that in which most of the files exist. */
  private static Spreadsheet bestReading(Path list) throws IOException {
    List<Spreadsheet> sheets = new ArrayList<>();
    for (String text : TextFile.readings(list)) {
      try {
        sheets.add(Spreadsheet.parse(text, "file"));
      } catch (IOException e) {
        // The first code page keeps every quote and comma. A wrong two-byte one may swallow some.
        if (sheets.isEmpty()) {
          throw e;
        }
      }
    }
    return Collections.max(sheets, Comparator.comparingLong(sheet -> filesFound(sheet, list)));
  }

  private static long filesFound(Spreadsheet sheet, Path list) {
    return sheet.rows().stream().filter(row -> exists(sheet.cell(row, "file"), list)).count();
  }

  private static boolean exists(String name, Path list) {
    try {
      return Files.exists(locate(name, list));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private static String fileName(Spreadsheet sheet, Spreadsheet.Row row) {
    if (row.cells().stream().skip(sheet.columns().size()).anyMatch(cell -> !cell.isEmpty())) {
      throw new IllegalArgumentException("the row has more cells than the header");
    }
    String name = sheet.cell(row, "file");
    if (name.isEmpty()) {
      throw new IllegalArgumentException("the row names no file");
    }
    return name;
  }

  /**
   * Beside the list, so that a folder of takes can be moved; else from the current folder. A Mac
   * may store an accent apart from its letter, in the list or on the disk, and Windows parts
   * folders with a backslash.
   */
  private static Path locate(String name, Path list) {
    return Stream.of(
            name, Normalizer.normalize(name, Form.NFC), Normalizer.normalize(name, Form.NFD))
        .flatMap(spelling -> Stream.of(spelling, spelling.replace('\\', '/')))
        .distinct()
        .flatMap(spelling -> Stream.of(list.resolveSibling(spelling), Path.of(spelling)))
        .filter(Files::exists)
        .findFirst()
        .orElse(Path.of(name));
  }
}
