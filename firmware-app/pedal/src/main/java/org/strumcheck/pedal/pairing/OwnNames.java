package org.strumcheck.pedal.pairing;

import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * The names under which the pedal answers. Refusing others stops a web site from pointing its own
 * name at the pedal (DNS rebinding).
 */
public record OwnNames(Supplier<String> hostName) {
  private static final Pattern ADDRESS =
      Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}|\\[[0-9a-f:.]+]");

  /** mDNS numbers a name that is taken. Routers add domains that no one can register. */
  private static final String ENDING =
      "((-\\d+)?\\.local|\\.(lan|home|home\\.arpa|internal|localdomain))?";

  /** Takes a Host header, with or without a port. */
  public boolean include(String host) {
    String name = host.toLowerCase(Locale.ROOT).replaceFirst("\\.?(:\\d+)?$", "");
    return ADDRESS.matcher(name).matches()
        || name.equals("localhost")
        || name.matches("strumcheck" + ENDING)
        || name.matches(Pattern.quote(hostName.get().toLowerCase(Locale.ROOT)) + ENDING);
  }
}
