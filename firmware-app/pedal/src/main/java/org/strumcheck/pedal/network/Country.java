package org.strumcheck.pedal.network;

import java.util.List;
import java.util.Locale;

/** The countries whose radio rules the pedal can follow. */
public final class Country {
  public static final List<String> CODES = List.of(Locale.getISOCountries());

  private Country() {}

  static String parse(String text) {
    String code = text.strip().toUpperCase(Locale.ROOT).replace("UK", "GB");
    if (!CODES.contains(code)) {
      throw new IllegalArgumentException("A country is two letters, such as US, GB or DE");
    }
    return code;
  }
}
