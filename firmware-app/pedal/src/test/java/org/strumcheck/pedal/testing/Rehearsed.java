package org.strumcheck.pedal.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.strumcheck.pedal.cli.Invocation;

/** The states that {@code rehearse --json} printed. */
public record Rehearsed(List<JsonNode> states) {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** Settings are written {@code KEY=VALUE}. */
  public static Rehearsed of(Path file, String... settings) {
    return withStomps(file, "", settings);
  }

  public static Rehearsed withStomps(Path file, String stomps, String... settings) {
    List<String> args = new ArrayList<>(List.of("rehearse", "--json", "--stomps", stomps));
    for (String setting : settings) {
      args.addAll(List.of("--set", setting));
    }
    args.add(file.toString());
    Invocation run = Invocation.of(args.toArray(String[]::new));
    assertThat(run.status()).as(run.err()).isZero();
    return printedBy(run);
  }

  public static Rehearsed printedBy(Invocation run) {
    return new Rehearsed(run.out().lines().map(Rehearsed::parse).toList());
  }

  private static JsonNode parse(String line) {
    try {
      return JSON.readTree(line);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** What was on show at that time. */
  public JsonNode at(double seconds) {
    return states.stream()
        .filter(state -> timeOf(state) <= seconds)
        .reduce((earlier, later) -> later)
        .orElseThrow();
  }

  public JsonNode last() {
    return states.get(states.size() - 1);
  }

  /** The texts that a JSON pointer such as {@code /view/step} went through, without repeats. */
  public List<String> course(String pointer) {
    List<String> course = new ArrayList<>();
    for (JsonNode state : states) {
      String text = state.at(pointer).asText();
      if (course.isEmpty() || !course.get(course.size() - 1).equals(text)) {
        course.add(text);
      }
    }
    return course;
  }

  /** The times of the states that have this light on. */
  public List<Double> timesLit(String led) {
    List<Double> times = new ArrayList<>();
    for (JsonNode state : states) {
      for (JsonNode lit : state.get("leds")) {
        if (lit.asText().equals(led)) {
          times.add(timeOf(state));
        }
      }
    }
    return times;
  }

  private static double timeOf(JsonNode state) {
    return state.get("time").asDouble();
  }
}
