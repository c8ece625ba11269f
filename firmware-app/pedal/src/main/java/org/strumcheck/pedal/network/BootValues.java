package org.strumcheck.pedal.network;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Locale;

/** Checks the boot file's values. A refusal never repeats one, since it may be a password. */
final class BootValues {
  private static final String DOUBLE_QUOTES = "\"“”„«»";
  private static final String SINGLE_QUOTES = "'‘’‚";
  private static final String KEY_TYPES =
      "ssh-(ed25519|rsa)|ecdsa-sha2-nistp(256|384|521)"
          + "|sk-(ssh-ed25519|ecdsa-sha2-nistp256)@openssh\\.com";

  private BootValues() {}

  /** The look behind keeps a long run of inner spaces from being tried at each of its places. */
  static String trimmed(String text) {
    return text.replaceAll("^[\\h\\u200B]++|(?<![\\h\\u200B])[\\h\\u200B]++$", "");
  }

  /** Drops one pair of quotes, straight or curled by an editor. */
  static String unquoted(String text) {
    for (String quotes : new String[] {DOUBLE_QUOTES, SINGLE_QUOTES}) {
      if (text.matches("(?s)[" + quotes + "].*[" + quotes + "]")) {
        return text.substring(1, text.length() - 1);
      }
    }
    return text;
  }

  static String withoutComment(String text) {
    int comment = text.indexOf('#');
    return comment < 0 ? text : unquoted(trimmed(text.substring(0, comment)));
  }

  /** WPA passphrases are ASCII, so curls and long dashes in one are the editor's doing. */
  static String password(String text) {
    return Credentials.checkPassword(
        text.replaceAll("[“”„]", "\"")
            .replaceAll("[‘’‚]", "'")
            .replace("—", "--")
            .replace("…", "...")
            .replace('\u00A0', ' '));
  }

  static String hostName(String text) {
    String name = text.toLowerCase(Locale.ROOT).replaceFirst("\\.local$", "");
    if (!name.matches("[a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?") || name.equals("localhost")) {
      throw new IllegalArgumentException(
          "A host name has up to 63 letters, digits and inner hyphens, and is not localhost");
    }
    return name;
  }

  /** The key's type and data alone: options before it could run commands. */
  static String sshKey(String text) {
    String[] words = text.split("\\h+", 3);
    if (words.length < 2 || !words[0].matches(KEY_TYPES) || !isWholeKey(words[0], words[1])) {
      throw new IllegalArgumentException(
          "An SSH key is the whole line of a .pub file, starting with a type such as ssh-ed25519");
    }
    return words[0] + " " + words[1];
  }

  /** A key is a row of fields, each after its length, of which the first is its type. */
  private static boolean isWholeKey(String type, String base64) {
    ByteBuffer data;
    try {
      data = ByteBuffer.wrap(Base64.getDecoder().decode(base64));
    } catch (IllegalArgumentException e) {
      return false;
    }
    int fields = 0;
    while (data.remaining() >= Integer.BYTES) {
      int length = data.getInt();
      if (length < 0 || length > data.remaining()) {
        return false;
      }
      byte[] field = new byte[length];
      data.get(field);
      if (fields++ == 0 && !new String(field, StandardCharsets.US_ASCII).equals(type)) {
        return false;
      }
    }
    return fields >= 2 && !data.hasRemaining();
  }
}
