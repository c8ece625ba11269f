package org.strumcheck.pedal.audio.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/**
 * Judges what follows the samples that a header counts. Many recorders write the size after the
 * first block, or now and then, so one that lost power leaves more audio than it states.
 */
@FunctionalInterface
interface Trailer {
  /** For a stream, whose end cannot be looked at. */
  Trailer UNSEEN = lastBytes -> false;

  /** Fewer bytes than this hold too little sound to matter, and may be any kind of litter. */
  int FEWEST_BYTES = 1024;

  /** After a byte of padding: a tag, or a chunk's name and a size under 16 MB in either order. */
  Pattern METADATA = Pattern.compile("(?s)\\x00?(ID3|TAG|APETAGEX|\\w[ -~]{3}(\\x00|...\\x00))");

  int METADATA_BYTES = 9;

  /** Whether so many bytes at the file's end are samples, and not chunks or tags. */
  boolean isAudio(long lastBytes) throws IOException;

  static Trailer of(Path file) {
    return lastBytes -> {
      if (lastBytes < FEWEST_BYTES) {
        return false;
      }
      try (InputStream in = Files.newInputStream(file)) {
        in.skipNBytes(Files.size(file) - lastBytes);
        String start = new String(in.readNBytes(METADATA_BYTES), StandardCharsets.ISO_8859_1);
        return !METADATA.matcher(start).lookingAt();
      }
    };
  }
}
