package org.strumcheck.pedal.store;

import java.util.List;
import java.util.function.Consumer;

/**
 * The settings of one part of the pedal.
 *
 * @param rule throws {@link IllegalArgumentException} at values that cannot go together
 */
public record SettingGroup(List<Setting<?>> settings, Consumer<Settings> rule) {

  public static SettingGroup of(Setting<?>... settings) {
    return new SettingGroup(List.of(settings), any -> {});
  }
}
