package org.strumcheck.pedal.song;

import java.util.List;
import org.strumcheck.pedal.base.Encodings;

/**
 * What a ChordPro or chords-over-lyrics sheet holds for practice. The lyrics are not kept.
 *
 * @param title empty if the sheet gives none
 * @param notes what was left out or needs a look, each with its line
 */
public record SongSheet(String title, Progression progression, List<String> notes) {
  /** Some thirty pages. */
  public static final int MOST_BYTES = 100_000;

  /** Throws {@link IllegalArgumentException} with a message for the player. */
  public static SongSheet read(byte[] bytes) {
    if (bytes.length > MOST_BYTES) {
      throw new IllegalArgumentException(
          "A song sheet is at most " + MOST_BYTES / 1000 + " kB of plain text");
    }
    // Chords are spelt alike in every code page, so only a title can suffer from an old one.
    String text = new String(bytes, Encodings.of(bytes)).replace("\uFEFF", "");
    if (text.indexOf('\0') >= 0 || text.startsWith("%PDF") || text.startsWith("{\\rtf")) {
      throw new IllegalArgumentException(
          "That file is not plain text. Copy the song out of it and paste it instead");
    }
    return new SheetReader().read(text.lines().toList());
  }
}
