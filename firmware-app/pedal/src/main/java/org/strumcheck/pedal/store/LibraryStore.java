package org.strumcheck.pedal.store;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.base.Words;

/** The player's named shapes, progressions and patterns, each kept as text. Any thread may call. */
public final class LibraryStore {
  /** Of each kind. With the limit on text, the library stays within a few megabytes. */
  public static final int MOST_ENTRIES = 200;

  public static final int LONGEST_NAME = 60;
  public static final int LONGEST_TEXT = 8000;

  /** Of a song with its words. */
  public static final int LONGEST_SONG = 40_000;

  /** Of all songs together, so that the fullest library still fits in a backup. */
  static final int MOST_SONG_LETTERS = 2_000_000;

  /** What an entry is. */
  public enum Kind {
    SHAPE,
    PROGRESSION,
    PATTERN
  }

  /**
   * A name is unique within its kind.
   *
   * @param song a progression's whole song, if there is more to it than the chords in its text
   */
  public record Entry(Kind kind, String name, String text, @Nullable String song) {
    public Entry(Kind kind, String name, String text) {
      this(kind, name, text, null);
    }
  }

  static final List<Limit> LIMITS =
      List.of(
          Limit.rowsOfEach("library", "kind", MOST_ENTRIES, "library entries of one kind"),
          Limit.rows("library", (long) MOST_ENTRIES * Kind.values().length, "library entries"),
          Limit.length("library", "kind", LONGEST_NAME, "letters in an entry's kind"),
          Limit.length("library", "name", LONGEST_NAME, "letters in an entry's name"),
          Limit.length("library", "text", LONGEST_TEXT, "letters in a library entry"),
          Limit.length("library", "song", LONGEST_SONG, "letters in a song"),
          Limit.totalLength("library", "song", MOST_SONG_LETTERS, "letters of songs"));

  private final Database database;
  private volatile List<Entry> entries = List.of();

  public LibraryStore(Database database) {
    this.database = database;
    try {
      reload();
    } catch (StoreException e) {
      // The settings report a database that cannot be used, and so will each change here.
      entries = List.of();
    }
    database.mirror(() -> {}, this::reload);
  }

  /** In order of name. Never waits. */
  public List<Entry> all(Kind kind) {
    return entries.stream().filter(entry -> entry.kind() == kind).toList();
  }

  /** Never waits. */
  public Optional<Entry> find(Kind kind, String name) {
    return all(kind).stream().filter(entry -> entry.name().equals(name)).findFirst();
  }

  public void put(Kind kind, String name, String text, @Nullable String replaces) {
    put(new Entry(kind, name, text), replaces);
  }

  /**
   * Adds an entry, and returns once it is on the disk.
   *
   * @param replaces the name of the entry that this one takes the place of; null for a new one
   * @throws IllegalArgumentException if it is refused, as when another entry has its name
   */
  public synchronized void put(Entry entry, @Nullable String replaces) {
    Kind kind = entry.kind();
    String text = entry.text();
    String tidy = entry.name().replaceAll("[\\p{Cc}\\h]+", " ").strip();
    if (tidy.isEmpty() || tidy.length() > LONGEST_NAME) {
      throw new IllegalArgumentException("Give it a name of 1 to " + LONGEST_NAME + " letters");
    }
    if (text.length() > LONGEST_TEXT) {
      throw new IllegalArgumentException("It is longer than " + LONGEST_TEXT + " letters");
    }
    checkRoomFor(entry, replaces);
    List<String> others =
        all(kind).stream().map(Entry::name).filter(other -> !other.equals(replaces)).toList();
    if (others.contains(tidy)) {
      throw new IllegalArgumentException(
          "You already have a %s called \"%s\": choose another name"
              .formatted(Words.of(kind), tidy));
    }
    if (others.size() >= MOST_ENTRIES) {
      throw new IllegalArgumentException(
          "The library holds %d %ss: delete one first".formatted(MOST_ENTRIES, Words.of(kind)));
    }
    change(
        connection -> {
          if (replaces != null) {
            delete(connection, kind, replaces);
          }
          Sql.update(
              connection,
              "INSERT INTO library VALUES (?, ?, ?, nullif(?, ''))",
              Words.of(kind),
              tidy,
              text,
              Objects.requireNonNullElse(entry.song(), ""));
          return read(connection);
        });
  }

  private void checkRoomFor(Entry entry, @Nullable String replaces) {
    if (songLetters(entry) > LONGEST_SONG) {
      throw new IllegalArgumentException("The song is longer than " + LONGEST_SONG + " letters");
    }
    int others =
        all(entry.kind()).stream()
            .filter(other -> !other.name().equals(replaces))
            .mapToInt(LibraryStore::songLetters)
            .sum();
    if (others + songLetters(entry) > MOST_SONG_LETTERS) {
      throw new IllegalArgumentException(
          "Your songs fill the library's " + MOST_SONG_LETTERS + " letters: delete one first");
    }
  }

  private static int songLetters(Entry entry) {
    return Objects.requireNonNullElse(entry.song(), "").length();
  }

  /** Returns once the entry is gone from the disk. */
  public synchronized void remove(Kind kind, String name) {
    change(
        connection -> {
          delete(connection, kind, name);
          return read(connection);
        });
  }

  /** Under the database's lock, so that a restore cannot come between the change and its copy. */
  private void change(Database.Work<List<Entry>> work) {
    synchronized (database) {
      entries = database.transaction(work);
    }
  }

  private void reload() {
    change(LibraryStore::read);
  }

  private static void delete(Connection connection, Kind kind, String name) throws SQLException {
    Sql.update(connection, "DELETE FROM library WHERE kind = ? AND name = ?", Words.of(kind), name);
  }

  private static List<Entry> read(Connection connection) throws SQLException {
    List<Entry> found = new ArrayList<>();
    try (Statement sql = connection.createStatement();
        ResultSet rows =
            sql.executeQuery(
                "SELECT kind, name, text, song FROM library ORDER BY name COLLATE NOCASE")) {
      while (rows.next()) {
        for (Kind kind : Kind.values()) {
          if (Words.of(kind).equals(rows.getString(1))) {
            found.add(new Entry(kind, rows.getString(2), rows.getString(3), rows.getString(4)));
          }
        }
      }
    }
    return List.copyOf(found);
  }
}
