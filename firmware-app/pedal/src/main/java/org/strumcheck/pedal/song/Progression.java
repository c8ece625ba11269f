package org.strumcheck.pedal.song;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.music.Capo;

/**
 * Chords in order, written as {@code capo:2 C G Am F}.
 *
 * @param capo the fret that the song asks for; null to use the player's setting
 */
public record Progression(List<Step> steps, @Nullable Capo capo) {
  /** Twice the changes of a long song. */
  public static final int MOST_STEPS = 400;

  private static final Pattern CAPO = Pattern.compile("(?i)capo[:\\s]*([0-9]{1,2})\\b");

  public Progression {
    steps = List.copyOf(steps);
    if (steps.isEmpty() || steps.size() > MOST_STEPS) {
      throw new IllegalArgumentException(
          "A progression has 1 to " + MOST_STEPS + " chords, such as C G Am F");
    }
  }

  /** Spaces, commas, bar lines and lone dashes all separate chords. */
  public static Progression parse(String text) {
    String rest = text.replaceAll("\\h", " ").strip();
    Matcher capo = CAPO.matcher(rest);
    boolean clamped = capo.lookingAt();
    List<Step> steps =
        Arrays.stream(rest.substring(clamped ? capo.end() : 0).split("[\\s,|]+|[-–](?=[A-G])", -1))
            .filter(word -> !word.matches("[-–]?"))
            .map(Step::parse)
            .toList();
    return new Progression(steps, clamped ? new Capo(Integer.parseInt(capo.group(1))) : null);
  }

  /** Goes round: the step after the last is the first. */
  public Step at(int index) {
    return steps.get(Math.floorMod(index, steps.size()));
  }

  @Override
  public String toString() {
    return (capo == null ? "" : "capo:" + capo.fret() + " ")
        + steps.stream().map(Step::toString).collect(Collectors.joining(" "));
  }
}
