package org.strumcheck.pedal.drill.tuner;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.Focus;
import org.strumcheck.pedal.drill.framework.DrillView;

/**
 * The tuner's needle, or all six strings after a strum.
 *
 * @param strings the pitches to tune to, capo included, from string 6; empty when not a guitar
 * @param string the one being tuned, 6 to 1; null if none
 * @param note the pitch aimed at; null until something is played or a string is chosen
 * @param cents above that pitch, to a tenth; null in silence
 * @param locked whether the player chose the string, rather than the nearest being taken
 * @param tuned the strings that were in tune when last heard
 * @param offsets the cents of each string from string 6, null where one was not heard; null until
 *     the open strings are strummed. A string that is then played alone is kept up to date
 */
public record TunerView(
    List<String> strings,
    @Nullable Integer string,
    @Nullable String note,
    @Nullable Double cents,
    boolean inTune,
    boolean locked,
    List<Integer> tuned,
    int capo,
    double a4,
    @Nullable List<@Nullable Double> offsets)
    implements DrillView {
  @Override
  public Focus focus() {
    return Focus.TUNING;
  }

  @Override
  public List<String> summary() {
    if (strings.isEmpty()) {
      return List.of();
    }
    String numbers = tuned.stream().map(String::valueOf).collect(Collectors.joining(", "));
    return List.of("Strings in tune when last heard: " + (tuned.isEmpty() ? "none" : numbers));
  }
}
