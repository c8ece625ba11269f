package org.strumcheck.lab.corpus;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** The zips in a corpus's folder "owners", as pedals give them. Their takes join the corpus's. */
final class OwnersTakes {
  private static final String FOLDER = "owners";

  /** Each zip's root, by what its files' names begin with. */
  private final Map<String, Path> zips = new TreeMap<>();

  OwnersTakes(Path corpus) {
    Path folder = corpus.resolve(FOLDER);
    try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
      files
          .filter(OwnersTakes::isZip)
          .forEach(zip -> zips.put(FOLDER + "/" + zip.getFileName() + "/", inside(zip)));
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot list " + folder, e);
    }
  }

  static boolean isZip(Path file) {
    return Files.isRegularFile(file) && file.toString().toLowerCase(Locale.ROOT).endsWith(".zip");
  }

  /** A zip as a folder. It stays open until the program ends. */
  static Path inside(Path zip) {
    try {
      return FileSystems.newFileSystem(zip).getPath("/");
    } catch (IOException | ProviderNotFoundException e) {
      throw new IllegalArgumentException(zip + " is damaged, or is not a zip", e);
    }
  }

  /** The rows of every zip's takes.tsv, with files that {@link #locate} finds. */
  List<Row> takes(Function<Path, List<Row>> table) {
    return zips.entrySet().stream()
        .flatMap(
            zip ->
                table.apply(zip.getValue().resolve("takes.tsv")).stream()
                    .map(take -> under(zip.getKey(), take)))
        .toList();
  }

  private static Row under(String prefix, Row take) {
    Map<String, String> cells = new HashMap<>(take.cells());
    cells.put("file", prefix + take.text("file"));
    return new Row(cells);
  }

  Optional<Path> locate(String file) {
    return zips.entrySet().stream()
        .filter(zip -> file.startsWith(zip.getKey()))
        .map(zip -> zip.getValue().resolve(file.substring(zip.getKey().length())))
        .findFirst();
  }
}
