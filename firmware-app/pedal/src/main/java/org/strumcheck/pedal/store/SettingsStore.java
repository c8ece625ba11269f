package org.strumcheck.pedal.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.base.Problems;
import org.strumcheck.pedal.base.Worker;

/** The current settings and their copy in the database. Any thread may call. */
public final class SettingsStore implements AutoCloseable {
  private static final String PART = "settings";

  /** Stomping through ten chords should cost the card one write, not ten. */
  private static final Duration WRITE_EVERY = Duration.ofSeconds(2);

  /** Rows that a later version wrote stay, so there is room for many more than there are now. */
  static final List<Limit> LIMITS =
      List.of(
          Limit.rows("setting", 1000, "settings"),
          Limit.length("setting", "key", 100, "letters in a setting's name"),
          Limit.totalLength("setting", "value", 1_000_000, "letters of settings"));

  private final Database database;
  private final Problems problems;
  private final List<SettingGroup> groups;
  private final Map<String, Setting<?>> byKey = new LinkedHashMap<>();
  private final AtomicReference<Settings> current = new AtomicReference<>(Settings.DEFAULTS);
  private final Map<String, UnaryOperator<Settings>> assumed = new ConcurrentHashMap<>();
  private final Unsaved<Setting<?>> unsaved;
  private final Worker writer;

  public SettingsStore(Database database, List<SettingGroup> groups, Problems problems) {
    this.database = database;
    this.groups = groups;
    this.problems = problems;
    unsaved = new Unsaved<>(database, problems, PART, (sql, due) -> write(sql, due, current()));
    writer = new Worker("store", WRITE_EVERY, this::trySaving, this::trySaving);
    groups.forEach(group -> group.settings().forEach(setting -> byKey.put(setting.key(), setting)));
    try {
      reload();
    } catch (StoreException e) {
      problems.report(PART, "Settings will not be kept. " + e.getMessage());
    }
    database.mirror(this::trySaving, this::reload);
    writer.start();
  }

  /** Never waits. */
  public Settings current() {
    return Objects.requireNonNull(current.get());
  }

  public List<Setting<?>> all() {
    return List.copyOf(byKey.values());
  }

  /**
   * Applies texts by key, all or none, and returns once they are on the disk. Null restores a
   * setting's fallback.
   *
   * @throws IllegalArgumentException if a key or value is refused; nothing has changed
   * @throws StoreException if the change applies but could not be saved
   */
  public synchronized void change(Map<String, @Nullable String> asked) {
    Map<String, @Nullable String> texts = withImplied(asked);
    current.updateAndGet(settings -> changed(settings, texts));
    texts.keySet().forEach(assumed::remove);
    texts.keySet().forEach(key -> unsaved.add(named(key)));
    unsaved.save();
  }

  /** Applies a value at once and saves it shortly. Never waits, so a drill may call it. */
  public <T> void remember(Setting<T> setting, T value) {
    assumed.remove(setting.key());
    current.updateAndGet(settings -> settings.with(setting, value));
    unsaved.add(setting);
  }

  /** Applies a value for this run only, as a command-line option does. */
  public <T> void assume(Setting<T> setting, T value) {
    assumed.put(setting.key(), settings -> settings.with(setting, value));
    current.updateAndGet(settings -> settings.with(setting, value));
  }

  private Map<String, @Nullable String> withImplied(Map<String, @Nullable String> asked) {
    Map<String, @Nullable String> texts = asked;
    for (SettingGroup group : groups) {
      texts = group.implied().apply(texts);
    }
    return texts;
  }

  private Settings changed(Settings settings, Map<String, @Nullable String> texts) {
    Settings changed = settings;
    for (String key : texts.keySet()) {
      changed = changed.withText(named(key), texts.get(key));
    }
    for (SettingGroup group : groups) {
      group.rule().accept(changed);
    }
    return changed;
  }

  private Setting<?> named(String key) {
    Setting<?> setting = byKey.get(key);
    if (setting == null) {
      throw new IllegalArgumentException("There is no setting called \"" + key + '"');
    }
    return setting;
  }

  /** A row that this version cannot read stays in the file for one that can. */
  private void reload() {
    problems.clear(PART);
    Settings saved = Settings.DEFAULTS;
    for (Map.Entry<String, String> row : database.transaction(SettingsStore::read).entrySet()) {
      try {
        saved = saved.withText(named(row.getKey()), row.getValue());
      } catch (IllegalArgumentException e) {
        problems.report(PART, "A saved setting was passed over. " + e.getMessage());
      }
    }
    for (UnaryOperator<Settings> option : assumed.values()) {
      saved = option.apply(saved);
    }
    current.set(saved);
  }

  /** Under the lock of {@link #change}, so that its keys are never saved in two parts. */
  private synchronized void trySaving() {
    unsaved.trySaving();
  }

  private static Map<String, String> read(Connection connection) throws SQLException {
    Map<String, String> texts = new HashMap<>();
    try (Statement sql = connection.createStatement();
        ResultSet rows = sql.executeQuery("SELECT key, value FROM setting")) {
      while (rows.next()) {
        texts.put(rows.getString(1), rows.getString(2));
      }
    }
    return texts;
  }

  private static int write(Connection connection, List<Setting<?>> due, Settings values)
      throws SQLException {
    int rows = 0;
    try (PreparedStatement put = connection.prepareStatement("REPLACE INTO setting VALUES (?, ?)");
        PreparedStatement drop = connection.prepareStatement("DELETE FROM setting WHERE key = ?")) {
      for (Setting<?> setting : due) {
        if (values.isChosen(setting)) {
          put.setString(1, setting.key());
          put.setString(2, values.text(setting));
          rows += put.executeUpdate();
        } else {
          drop.setString(1, setting.key());
          rows += drop.executeUpdate();
        }
      }
    }
    return rows;
  }

  @Override
  public void close() {
    writer.close();
  }
}
