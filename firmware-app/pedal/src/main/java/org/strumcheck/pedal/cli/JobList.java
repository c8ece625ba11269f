package org.strumcheck.pedal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.text.Normalizer.Form;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Instrument;
import org.strumcheck.engine.music.Target;
import org.strumcheck.pedal.base.Words;

/**
 * The files that a list names, each with its target and settings.
 *
 * @param badRows why each of the other rows was left out
 * @param unknownColumns columns that were ignored, which may be misspelt
 */
record JobList(List<Job> jobs, List<String> badRows, List<String> unknownColumns) {
  private static final List<String> COLUMNS = List.of("file", "target", "capo", "instrument");

  /** The target and settings stand in for empty cells. */
  static JobList read(Path list, @Nullable Target target, ListenerSettings settings)
      throws IOException {
    Sheet sheet = Sheet.parse(TextFile.read(list), "file");
    for (String column : COLUMNS) {
      if (Collections.frequency(sheet.columns(), column) > 1) {
        throw new IOException("the header has two columns named \"" + column + '"');
      }
    }
    List<Job> jobs = new ArrayList<>();
    List<String> badRows = new ArrayList<>();
    for (Sheet.Row row : sheet.rows()) {
      try {
        String name = fileName(sheet, row);
        String written = sheet.cell(row, "target");
        Target meant = written.isEmpty() ? target : Target.parse(written);
        jobs.add(new Job(name, locate(name, list), meant, settings(sheet, row, settings)));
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
        sheet.columns().stream().filter(c -> !c.isEmpty() && !COLUMNS.contains(c)).toList();
    return new JobList(jobs, badRows, unknown);
  }

  private static String fileName(Sheet sheet, Sheet.Row row) {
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
   * may store an accent apart from its letter, in the list or on the disk.
   */
  private static Path locate(String name, Path list) {
    return Stream.of(
            name, Normalizer.normalize(name, Form.NFC), Normalizer.normalize(name, Form.NFD))
        .distinct()
        .flatMap(spelling -> Stream.of(list.resolveSibling(spelling), Path.of(spelling)))
        .filter(Files::exists)
        .findFirst()
        .orElse(Path.of(name));
  }

  private static ListenerSettings settings(Sheet sheet, Sheet.Row row, ListenerSettings defaults) {
    ListenerSettings settings = defaults;
    String capo = sheet.cell(row, "capo");
    if (!capo.isEmpty()) {
      Fretboard fretboard = new Fretboard(settings.fretboard().tuning(), Converters.capo(capo));
      settings = settings.withFretboard(fretboard);
    }
    String instrument = sheet.cell(row, "instrument");
    return instrument.isEmpty()
        ? settings
        : settings.withInstrument(Words.parse(Instrument.class, instrument));
  }
}
