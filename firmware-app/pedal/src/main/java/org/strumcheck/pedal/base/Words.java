package org.strumcheck.pedal.base;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** How enum constants are spelt outside the program: {@code WRONG_FRET} is {@code wrong-fret}. */
public final class Words {
  private Words() {}

  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static <E extends Enum<E>> E parse(Class<E> type, String text) {
    String word = text.strip().toLowerCase(Locale.ROOT).replace('_', '-');
    List<String> words = Arrays.stream(type.getEnumConstants()).map(Words::of).toList();
    if (!words.contains(word)) {
      throw new IllegalArgumentException(
          '"' + text + "\" is not one of " + String.join(", ", words));
    }
    return type.getEnumConstants()[words.indexOf(word)];
  }
}
