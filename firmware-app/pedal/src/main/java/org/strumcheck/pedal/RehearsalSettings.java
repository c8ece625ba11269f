package org.strumcheck.pedal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.base.Problems;
import org.strumcheck.pedal.store.Database;
import org.strumcheck.pedal.store.Setting;
import org.strumcheck.pedal.store.SettingsStore;

/** The pedal's settings, in a database that is forgotten when they are closed. */
public final class RehearsalSettings implements AutoCloseable {
  final Problems problems = new Problems();
  final Database database = Database.inMemory(problems);
  final SettingsStore store = Core.openSettings(database, problems);

  public List<String> keys() {
    return store.all().stream().map(Setting::key).toList();
  }

  /**
   * Takes these texts by key, and the defaults for the rest.
   *
   * @throws IllegalArgumentException if the pedal would refuse them
   */
  public void choose(Map<String, String> texts) {
    Map<String, @Nullable String> all = new LinkedHashMap<>();
    keys().forEach(key -> all.put(key, null));
    all.putAll(texts);
    store.change(all);
  }

  /** A setting as it stands now, which a stomp may have changed. */
  public String text(String key) {
    return store.all().stream()
        .filter(setting -> setting.key().equals(key))
        .map(setting -> store.current().text(setting))
        .findFirst()
        .orElseThrow();
  }

  /** The channel to hear, as {@code AudioFile} counts them. */
  public int channel() {
    return store.current().get(InputSettings.CHANNEL);
  }

  @Override
  public void close() {
    store.close();
    database.close();
  }
}
