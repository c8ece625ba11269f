package org.strumcheck.pedal.cli;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.strumcheck.pedal.base.Words;
import org.strumcheck.pedal.drill.framework.Stomp;

/** Stomps as people write them: {@code 0.5:right-hold 12:left-tap}. */
final class Stomps {
  /** A comma after a digit is a decimal one. */
  private static final Pattern BETWEEN = Pattern.compile("(?:[\\h\\v;]|(?<![0-9]),)++");

  private static final Pattern STOMP =
      Pattern.compile("(?i)([0-9]{1,9}(?:[.,][0-9]+)?|\\.[0-9]+):(left|right)-(tap|hold)");

  private Stomps() {}

  /** In the order of their times. */
  static List<Stomp> parse(String text) {
    return BETWEEN
        .splitAsStream(text)
        .filter(word -> !word.isEmpty())
        .map(Stomps::one)
        .sorted(Comparator.comparingDouble(Stomp::at))
        .toList();
  }

  static String write(Stomp stomp) {
    String seconds = BigDecimal.valueOf(stomp.at()).stripTrailingZeros().toPlainString();
    return seconds + ":" + Words.of(stomp.foot()) + "-" + Words.of(stomp.gesture());
  }

  private static Stomp one(String word) {
    Matcher parts = STOMP.matcher(word);
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          '"'
              + word
              + "\" is not a stomp. Write the seconds, a colon, and left-tap, left-hold, right-tap"
              + " or right-hold, as in 0.5:right-hold");
    }
    return new Stomp(
        Words.parse(Stomp.Foot.class, parts.group(2)),
        Words.parse(Stomp.Gesture.class, parts.group(3)),
        Double.parseDouble(parts.group(1).replace(',', '.')));
  }
}
