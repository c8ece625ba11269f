package org.strumcheck.pedal.base;

import java.util.Locale;

/** How enum constants are spelt outside the program. */
public final class Words {
  private Words() {}

  /** {@code WRONG_FRET} is "wrong-fret". */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
