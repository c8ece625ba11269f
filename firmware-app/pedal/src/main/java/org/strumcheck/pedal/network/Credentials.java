package org.strumcheck.pedal.network;

import java.nio.charset.StandardCharsets;

/**
 * What it takes to join a network. No refusal repeats the password.
 *
 * @param password empty for an open network
 */
public record Credentials(String name, String password) {
  private static final int LONGEST_NAME_BYTES = 32;

  public Credentials {
    checkName(name);
    if (!password.isEmpty()) {
      checkPassword(password);
    }
  }

  static String checkName(String name) {
    if (name.isEmpty() || bytes(name) > LONGEST_NAME_BYTES || hasControls(name)) {
      throw new IllegalArgumentException(
          "A network's name has 1 to 32 characters, or fewer if some are not plain letters");
    }
    return name;
  }

  /** WPA takes a passphrase, or the key itself in hexadecimal. */
  static String checkPassword(String password) {
    boolean phrase = bytes(password) >= 8 && bytes(password) <= 63 && !hasControls(password);
    if (!phrase && !password.matches("\\p{XDigit}{64}")) {
      throw new IllegalArgumentException("A Wi-Fi password has 8 to 63 characters");
    }
    return password;
  }

  private static int bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8).length;
  }

  private static boolean hasControls(String text) {
    return text.chars().anyMatch(Character::isISOControl);
  }

  @Override
  public String toString() {
    return name;
  }
}
