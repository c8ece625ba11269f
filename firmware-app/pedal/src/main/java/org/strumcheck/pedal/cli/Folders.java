package org.strumcheck.pedal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the recordings in a folder. It goes by their names, to leave notes and pictures alone. */
final class Folders {
  private static final Pattern RECORDING =
      Pattern.compile(
          "(?is).*\\.(wave?|bwf|rf64|w64|aif[fc]?|flac|mp[234]|m4[abv]|mov|3g(p|pp|a|2)|aac|og[gav]"
              + "|opus|spx|webm|weba|mk[av]|caf|amr|awb|wm[av]|asf|avi|(m2?)?ts|mpe?g|vob|mxf|flv|wv"
              + "|ape|tta|tak|mpc|dsf|au|snd|voc|ra|e?ac3|dts)");

  /** Hidden files, and what systems keep on a card or a stick. */
  private static final Pattern NOT_THE_PLAYERS =
      Pattern.compile("(?is)\\..*|lost\\+found|System Volume Information|\\$RECYCLE\\.BIN");

  private Folders() {}

  /**
   * In the order of their names, with those of inner folders and without hidden ones.
   *
   * @param unreadable is told of each inner folder that is passed over, and why
   */
  static List<String> recordingsIn(Path folder, BiConsumer<Path, String> unreadable)
      throws IOException {
    List<String> found = new ArrayList<>();
    collect(folder, found, unreadable);
    if (found.isEmpty()) {
      throw new IOException("this folder holds no recordings");
    }
    return found.stream().sorted().toList();
  }

  private static void collect(Path folder, List<String> found, BiConsumer<Path, String> unreadable)
      throws IOException {
    for (Path entry : entriesOf(folder)) {
      // Links to folders could lead in a circle.
      if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
        try {
          collect(entry, found, unreadable);
        } catch (IOException e) {
          unreadable.accept(entry, String.valueOf(e.getMessage()));
        }
      } else if (!Files.isDirectory(entry) && RECORDING.matcher(entry.toString()).matches()) {
        found.add(entry.toString());
      }
    }
  }

  private static List<Path> entriesOf(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> !NOT_THE_PLAYERS.matcher(String.valueOf(entry.getFileName())).matches())
          .toList();
    } catch (AccessDeniedException e) {
      throw new IOException("there is no permission to read this folder", e);
    } catch (IOException | UncheckedIOException e) {
      throw new IOException("this folder cannot be read: " + e.getMessage(), e);
    }
  }
}
