package org.strumcheck.pedal.song;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** The songs that the pedal comes with, easiest first. They are not in the player's library. */
public final class Starters {
  public static final List<Song> ALL = load();

  private Starters() {}

  private static List<Song> load() {
    try (InputStream in =
        Objects.requireNonNull(Starters.class.getResourceAsStream("starters.cho"))) {
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      return Arrays.stream(text.split("\\{new_song\\}", -1)).map(Song::parse).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
