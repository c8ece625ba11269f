package org.strumcheck.pedal.store;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.strumcheck.pedal.base.Words;

/**
 * One thing that the player can set. Outside the program its value is text.
 *
 * @param fallback the value until the player chooses one; never stored, so it may improve
 * @param choices the texts to offer in a list; empty for free text
 * @param reader throws {@link IllegalArgumentException} with a message for the player
 */
public record Setting<T>(
    String key,
    T fallback,
    List<String> choices,
    Function<String, T> reader,
    Function<T, String> writer) {

  /** Free text, written back by the value's {@code toString}. */
  public static <T> Setting<T> parsed(String key, T fallback, Function<String, T> reader) {
    return new Setting<>(key, fallback, List.of(), reader, String::valueOf);
  }

  public static <T> Setting<T> oneOf(
      String key, T fallback, List<T> values, Function<T, String> writer) {
    List<String> choices = values.stream().map(writer).toList();
    Function<String, T> reader =
        text ->
            values.stream()
                .filter(value -> writer.apply(value).equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(
                    () ->
                        new IllegalArgumentException(
                            key + " must be one of " + String.join(", ", choices)));
    return new Setting<>(key, fallback, choices, reader, writer);
  }

  public static <E extends Enum<E>> Setting<E> ofEnum(String key, E fallback) {
    return oneOf(
        key, fallback, List.of(fallback.getDeclaringClass().getEnumConstants()), Words::of);
  }

  public static Setting<Integer> ofRange(String key, int fallback, int lowest, int highest) {
    return oneOf(
        key, fallback, IntStream.rangeClosed(lowest, highest).boxed().toList(), String::valueOf);
  }

  /** Up to 100 ids, set apart by spaces or commas. */
  public static Setting<List<String>> ofIds(String key) {
    Function<String, List<String>> reader =
        text -> {
          List<String> ids =
              Arrays.stream(text.toLowerCase(Locale.ROOT).split("[\\h\\v,]+", -1))
                  .filter(id -> !id.isEmpty())
                  .distinct()
                  .toList();
          if (ids.size() > 100 || !ids.stream().allMatch(id -> id.matches("[a-z0-9-]{1,40}"))) {
            throw new IllegalArgumentException(
                key + " must be up to 100 ids of letters, figures and dashes");
          }
          return ids;
        };
    return new Setting<>(key, List.of(), List.of(), reader, ids -> String.join(" ", ids));
  }

  public String fallbackText() {
    return writer.apply(fallback);
  }
}
