package org.strumcheck.pedal.drill.lesson;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.song.Progression;
import org.strumcheck.pedal.song.Step;

/**
 * A short text and the drill that practises it. Its chords are named as they are fingered.
 *
 * @param wanted how many clean strums of each chord, changes in a minute or whole bars pass it
 * @param goal the same in words
 * @param mentioned chords that the text speaks of, though they are not played
 * @param hint the gist, short enough for the OLED
 * @param drill {@code progression}, {@code changes} or {@code strum}
 * @param pattern what {@code strum} plays. In the file it follows the drill, on the same line
 */
public record Lesson(
    String id,
    String title,
    String drill,
    @Nullable String pattern,
    String chords,
    int wanted,
    String goal,
    List<String> mentioned,
    String hint,
    String text) {
  /** In the order in which to take them. */
  public static final List<Lesson> ALL = load();

  /**
   * The file holds a paragraph for each lesson: a line each for its id, title, drill, chords, the
   * number wanted with any mentioned chords, and hint, and then its text.
   */
  private static List<Lesson> load() {
    try (InputStream in = Objects.requireNonNull(Lesson.class.getResourceAsStream("lessons.txt"))) {
      String file = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      return Arrays.stream(file.strip().split("\\r?\\n\\r?\\n", -1)).map(Lesson::parse).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Lesson parse(String paragraph) {
    List<String> lines = paragraph.lines().toList();
    String text = String.join(" ", lines.subList(6, lines.size()));
    String[] drill = lines.get(2).split(" ", 2);
    String pattern = drill.length > 1 ? drill[1] : null;
    List<String> aim = List.of(lines.get(4).split(" ", -1));
    int wanted = Integer.parseInt(aim.get(0));
    return new Lesson(
        lines.get(0),
        lines.get(1),
        drill[0],
        pattern,
        lines.get(3),
        wanted,
        goalOf(drill[0], wanted),
        aim.subList(1, aim.size()),
        lines.get(5),
        text);
  }

  private static String goalOf(String drill, int wanted) {
    return switch (drill) {
      case "changes" -> wanted + " changes in a minute";
      case "strum" -> wanted + " bars with every stroke";
      default -> "Each chord clean " + wanted + " times";
    };
  }

  /** Each chord that is played, once. */
  List<Step> steps() {
    return Progression.parse(chords).steps().stream().distinct().toList();
  }
}
