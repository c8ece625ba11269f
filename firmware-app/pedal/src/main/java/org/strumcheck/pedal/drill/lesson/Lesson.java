package org.strumcheck.pedal.drill.lesson;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A short text and the drill that practises it. Its chords are named as they are fingered.
 *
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
    String hint,
    String text) {
  /** In the order in which to take them. */
  public static final List<Lesson> ALL = load();

  /** The file holds a paragraph for each lesson: a line for each field, and then its text. */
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
    String text = String.join(" ", lines.subList(5, lines.size()));
    String[] drill = lines.get(2).split(" ", 2);
    String pattern = drill.length > 1 ? drill[1] : null;
    return new Lesson(
        lines.get(0), lines.get(1), drill[0], pattern, lines.get(3), lines.get(4), text);
  }
}
