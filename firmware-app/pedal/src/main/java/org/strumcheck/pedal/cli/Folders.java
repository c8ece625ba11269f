package org.strumcheck.pedal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the recordings in a folder. It goes by their names, to leave notes and pictures alone. */
final class Folders {
  private static final Pattern RECORDING =
      Pattern.compile(
          "(?is).*\\.(wave?|bwf|rf64|w64|aif[fc]?|flac|mp[234]|m4[av]|mov|3gp|aac|og[ga]|opus|webm"
              + "|mk[av]|caf|amr|wm[av]|avi|m2?ts|mpe?g|flv|wv|ape|au|ac3)");

  private Folders() {}

  /** In the order of their names, with those of inner folders and without hidden ones. */
  static List<String> recordingsIn(Path folder) throws IOException {
    List<String> found;
    // A link to the folder is followed; links within it could lead in a circle.
    Path real = folder.toRealPath();
    try (Stream<Path> all = Files.walk(real)) {
      found =
          all.filter(Files::isRegularFile)
              .map(real::relativize)
              .filter(file -> !("/" + file).contains("/."))
              .map(file -> folder.resolve(file).toString())
              .filter(name -> RECORDING.matcher(name).matches())
              .sorted()
              .toList();
    } catch (IOException | UncheckedIOException e) {
      throw new IOException("this folder, or one in it, cannot be read: " + e.getMessage(), e);
    }
    if (found.isEmpty()) {
      throw new IOException("this folder holds no recordings");
    }
    return found;
  }
}
