package org.strumcheck.pedal.drill;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * A short text and the drill that practises it. Its chords are named as they are fingered.
 *
 * @param hint the gist, short enough for the OLED
 * @param drill {@code progression} or {@code changes}
 */
public record Lesson(
    String id, String title, String drill, String chords, String hint, String text) {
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
    return new Lesson(lines.get(0), lines.get(1), lines.get(2), lines.get(3), lines.get(4), text);
  }
}
