package org.strumcheck.pedal.drill.song;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.song.Progression;
import org.strumcheck.pedal.song.Song;
import org.strumcheck.pedal.song.Starters;
import org.strumcheck.pedal.store.LibraryStore;
import org.strumcheck.pedal.store.Setting;
import org.strumcheck.pedal.store.Settings;

/**
 * The song on the stand: the setting {@code song}, or else just the chords of {@code progression}.
 */
public final class CurrentSong {
  public static final Setting<Progression> CHORDS =
      Setting.parsed("progression", Progression.parse("G Em C D"), Progression::parse);
  public static final Setting<String> TITLE =
      Setting.parsed("progression.title", "Four chords", CurrentSong::readTitle);
  public static final Setting<Optional<Song>> SONG =
      new Setting<>(
          "song",
          Optional.empty(),
          List.of(),
          text -> text.isEmpty() ? Optional.empty() : Optional.of(Song.parse(text)),
          song -> song.map(Song::toString).orElse(""));

  /** The starter songs, as if they had been saved. */
  public static final List<LibraryStore.Entry> STARTERS =
      Starters.ALL.stream().map(song -> entry(song.title(), song)).toList();

  private CurrentSong() {}

  /** A song that is only its chords is kept as a progression. */
  public static LibraryStore.Entry entry(String name, Song song) {
    Progression chords = song.progression();
    boolean more = !song.equals(Song.of(song.title(), chords));
    return new LibraryStore.Entry(
        LibraryStore.Kind.PROGRESSION,
        name,
        chords.toString(),
        more ? song.withTitle(name).toString() : null);
  }

  public static Song of(Settings settings) {
    String title = settings.get(TITLE);
    return settings
        .get(SONG)
        .map(song -> song.withTitle(title))
        .orElseGet(() -> Song.of(title, settings.get(CHORDS)));
  }

  /** A saved progression opens as a song of just its chords. */
  public static Song saved(LibraryStore.Entry entry) {
    return Song.parse(Objects.requireNonNullElse(entry.song(), entry.text()))
        .withTitle(entry.name());
  }

  public static void choose(DrillContext context, Song song) {
    context.remember(SONG, Optional.of(song));
    context.remember(CHORDS, song.progression());
    context.remember(TITLE, song.title());
  }

  /**
   * Keeps the three settings in step: a song brings its chords and title, and chords oust a song.
   */
  static Map<String, @Nullable String> withImplied(Map<String, @Nullable String> texts) {
    Map<String, @Nullable String> all = new LinkedHashMap<>(texts);
    String text = texts.get(SONG.key());
    if (text != null && !text.isBlank()) {
      Song song = Song.parse(text);
      all.put(CHORDS.key(), song.progression().toString());
      all.putIfAbsent(TITLE.key(), song.title());
    } else if (texts.containsKey(CHORDS.key())) {
      all.put(SONG.key(), null);
    }
    return all;
  }

  private static String readTitle(String title) {
    if (title.length() > Song.LONGEST_TITLE) {
      throw new IllegalArgumentException("A title has at most " + Song.LONGEST_TITLE + " letters");
    }
    return title;
  }
}
