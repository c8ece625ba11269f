package org.strumcheck.lab.corpus;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.Resampler;
import org.strumcheck.pedal.audio.file.AudioFile;
import org.strumcheck.pedal.audio.file.Recording;

/**
 * A folder of labelled recordings, laid out as docs/training.md describes. Safe for any thread.
 * Audio is cached and shared, so callers must not change it.
 */
public final class Corpus {
  private final Path folder;
  private final OwnersTakes owners;
  private final Map<Path, float[]> recordings = new ConcurrentHashMap<>();

  /** A zip from a pedal will do for the folder. */
  public Corpus(Path path) {
    folder = OwnersTakes.isZip(path) ? OwnersTakes.inside(path) : path;
    if (!Files.isRegularFile(folder.resolve("notes.tsv"))) {
      throw new IllegalArgumentException(path + " is not a corpus: it has no notes.tsv");
    }
    owners = new OwnersTakes(folder);
  }

  /** The rows of "notes", "chords", "takes" or "clips". */
  public List<Row> rows(String table) {
    List<Row> rows = new ArrayList<>(table(folder.resolve(table + ".tsv")));
    if (table.equals("takes")) {
      rows.addAll(owners.takes(Corpus::table));
    }
    return rows;
  }

  /** A take's "strokes" or "notes"; empty if it has no such labels. */
  public List<Row> labels(Row take, String kind) {
    return table(locate(take.text("file").replaceFirst("\\.(flac|wav)$", "." + kind + ".tsv")));
  }

  /** A row's recording at the analysis rate. */
  public float[] audio(Row row) {
    return audio(locate(row.text("file")));
  }

  private Path locate(String file) {
    return owners.locate(file).orElseGet(() -> folder.resolve(file));
  }

  private float[] audio(Path file) {
    return recordings.computeIfAbsent(file, Corpus::read);
  }

  /** Everyday noise at the analysis rate. */
  public List<float[]> noises() {
    return List.copyOf(noisesByName().values());
  }

  public Map<String, float[]> noisesByName() {
    return recordingsIn("noise");
  }

  /** Impulse responses of rooms at the analysis rate. */
  public List<float[]> rooms() {
    return List.copyOf(recordingsIn("rooms").values());
  }

  private Map<String, float[]> recordingsIn(String name) {
    try (Stream<Path> files = Files.list(folder.resolve(name))) {
      Map<String, float[]> named = new TreeMap<>();
      files
          .filter(f -> f.toString().endsWith(".flac"))
          .forEach(f -> named.put(f.getFileName().toString().replace(".flac", ""), audio(f)));
      return named;
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot list " + folder.resolve(name), e);
    }
  }

  private static float[] read(Path file) {
    try {
      Recording recording = AudioFile.readAll(file);
      return Resampler.convert(recording.samples(), recording.sampleRate(), Analysis.RATE);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + file + ": " + e.getMessage(), e);
    }
  }

  private static List<Row> table(Path file) {
    if (!Files.exists(file)) {
      return List.of();
    }
    try {
      List<String> lines = Files.readAllLines(file);
      String[] header = lines.get(0).split("\t", -1);
      List<Row> rows = new ArrayList<>();
      for (String line : lines.subList(1, lines.size())) {
        String[] cells = line.split("\t", -1);
        Map<String, String> named = new HashMap<>();
        for (int i = 0; i < Math.min(header.length, cells.length); i++) {
          named.put(header[i], cells[i]);
        }
        rows.add(new Row(named));
      }
      return rows;
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + file, e);
    }
  }
}
