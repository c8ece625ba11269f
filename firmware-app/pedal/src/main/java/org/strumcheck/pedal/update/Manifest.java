package org.strumcheck.pedal.update;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a release says of itself. The signature covers this text, and so the jar's hash. */
record Manifest(String version, String sha256) {
  private static final int FORMAT = 1;
  private static final Pattern FIRST_LINE = Pattern.compile("format=([1-9]\\d{0,5})\n");
  private static final Pattern FIELDS =
      Pattern.compile(
          "format=1\nversion=([0-9A-Za-z][0-9A-Za-z.+~-]{0,39})\nsha256=([0-9a-f]{64})\n");

  static Manifest parse(byte[] bytes) {
    String text = new String(bytes, US_ASCII);
    Matcher first = FIRST_LINE.matcher(text);
    if (first.lookingAt() && Integer.parseInt(first.group(1)) > FORMAT) {
      throw new IllegalArgumentException(
          "This release's format is too new. Install an earlier release first.");
    }
    Matcher fields = FIELDS.matcher(text);
    if (!fields.matches()) {
      throw new IllegalArgumentException("This release's manifest cannot be read.");
    }
    return new Manifest(fields.group(1), fields.group(2));
  }

  byte[] bytes() {
    return ("format=" + FORMAT + "\nversion=" + version + "\nsha256=" + sha256 + "\n")
        .getBytes(US_ASCII);
  }
}
