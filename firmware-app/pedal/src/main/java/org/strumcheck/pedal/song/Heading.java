package org.strumcheck.pedal.song;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The name that opens a section.
 *
 * @param rest the line with the heading blanked out, so that its columns stay
 */
record Heading(String name, int times, String rest) {
  private static final String KNOWN =
      "(?iu:(?:[1-9](?:st|nd|rd|th|\\.)? )?(?:intro(?:duction|dução)?|verse|verso|(?:pre|post|pré)?[- ]?"
          + "(?:chorus|refrão)|refrain|refr[eé]n|ref|bridge|solo|break|hook|riff|tag|interlude"
          + "|instrumental|outro|ending|coda|strophe|strofa|ritornello|couplet|estribillo|coro"
          + "|zwrotka|sloka|припев|куплет|вступление|проигрыш)(?: ?[0-9](?![0-9]| ?x| times)| [A-D](?=[\\]:]))?)";
  private static final String COUNT = "(?: +(?<times>" + Tokeniser.TIMES + "))?";
  private static final Pattern NAMED =
      Pattern.compile(
          " *[\\[(]?(?i:repeat )?(?<name>%s)(?![\\p{L}0-9])%s(?<close>\\.?[\\]):]*)"
              .formatted(KNOWN, COUNT));
  private static final Pattern BRACKETED =
      Pattern.compile(" *\\[(?<name>[\\p{L}0-9][^\\[\\]]{0,59}?)%s\\]:?(?= |$)".formatted(COUNT));
  private static final Pattern LABELLED =
      Pattern.compile(" *(?<name>\\p{L}[\\p{L}0-9 .-]{0,23}?)%s:(?!\\|)".formatted(COUNT));

  static boolean isKnown(String name) {
    return name.matches(KNOWN);
  }

  /**
   * @param isMusic whether some text is chords and marks, with no lyric
   */
  static Optional<Heading> opening(String line, Predicate<String> isMusic) {
    Matcher named = NAMED.matcher(line);
    if (named.lookingAt()) {
      Heading heading = of(named, line);
      boolean closed = named.group("close").length() > (named.group().endsWith(".") ? 1 : 0);
      boolean remarked = heading.rest.strip().matches("\\(.*\\):?") && !line.contains("[");
      if (closed || remarked || heading.rest.isBlank() || isMusic.test(heading.rest)) {
        return Optional.of(heading);
      }
    }
    Matcher bracketed = BRACKETED.matcher(line);
    if (bracketed.lookingAt() && !isMusic.test(bracketed.group("name"))) {
      return Optional.of(of(bracketed, line)).filter(h -> h.rest.isBlank() || isMusic.test(h.rest));
    }
    Matcher labelled = LABELLED.matcher(line);
    if (labelled.lookingAt() && !isMusic.test(labelled.group("name"))) {
      return Optional.of(of(labelled, line))
          .filter(
              h -> h.rest.isBlank() ? h.name.matches("\\S+(?: [0-9]+)?") : isMusic.test(h.rest));
    }
    return Optional.empty();
  }

  private static Heading of(Matcher found, String line) {
    String rest = line.substring(found.end());
    if (rest.strip().matches(Tokeniser.TIMES)) {
      return new Heading(found.group("name"), Tokeniser.times(rest), "");
    }
    String times = found.group("times");
    return new Heading(
        found.group("name"),
        times == null ? 1 : Tokeniser.times(times),
        " ".repeat(found.end()) + rest);
  }
}
