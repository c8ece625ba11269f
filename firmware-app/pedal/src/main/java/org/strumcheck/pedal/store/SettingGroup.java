package org.strumcheck.pedal.store;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The settings of one part of the pedal.
 *
 * @param rule throws {@link IllegalArgumentException} at values that cannot go together
 * @param implied adds to a change the other changes that go with it
 */
public record SettingGroup(
    List<Setting<?>> settings,
    Consumer<Settings> rule,
    UnaryOperator<Map<String, @Nullable String>> implied) {

  public SettingGroup(List<Setting<?>> settings, Consumer<Settings> rule) {
    this(settings, rule, UnaryOperator.identity());
  }

  public static SettingGroup of(Setting<?>... settings) {
    return new SettingGroup(List.of(settings), any -> {});
  }

  public SettingGroup implying(UnaryOperator<Map<String, @Nullable String>> others) {
    return new SettingGroup(settings, rule, others);
  }
}
