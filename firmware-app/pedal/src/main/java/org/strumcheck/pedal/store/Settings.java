package org.strumcheck.pedal.store;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An immutable snapshot of all settings. It holds only what was chosen; the rest fall back. */
public final class Settings {
  public static final Settings DEFAULTS = new Settings(Map.of());

  private final Map<String, Object> chosen;

  private Settings(Map<String, Object> chosen) {
    this.chosen = chosen;
  }

  @SuppressWarnings("unchecked") // Only with() adds values, and it checks their type.
  public <T> T get(Setting<T> setting) {
    return (T) chosen.getOrDefault(setting.key(), setting.fallback());
  }

  public <T> String text(Setting<T> setting) {
    return setting.writer().apply(get(setting));
  }

  public boolean isChosen(Setting<?> setting) {
    return chosen.containsKey(setting.key());
  }

  /** Null goes back to the fallback. */
  public <T> Settings with(Setting<T> setting, @Nullable T value) {
    Map<String, Object> changed = new HashMap<>(chosen);
    changed.compute(setting.key(), (key, old) -> value);
    return new Settings(changed);
  }

  public <T> Settings withText(Setting<T> setting, @Nullable String text) {
    return with(setting, text == null ? null : setting.reader().apply(text.strip()));
  }
}
