package org.strumcheck.pedal.song;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.strumcheck.engine.music.Capo;
import org.strumcheck.engine.music.ChordLibrary;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Target;
import org.strumcheck.engine.music.Tuning;

/** Writes a song for other programs, and for the player to edit. */
public final class ChordPro {
  private static final Pattern EXACT = Pattern.compile("\\[([^\\]|]+)\\]");

  /** A chord box of ChordPro shows this many frets from its base fret. */
  private static final int BOX_FRETS = 4;

  private ChordPro() {}

  /** The stored form without its version. Exact shapes become definitions before their lines. */
  public static String of(Song song) {
    StringBuilder text = new StringBuilder();
    Map<String, Target> meant = new HashMap<>();
    for (String row : song.toString().lines().skip(1).toList()) {
      String line =
          EXACT
              .matcher(row)
              .replaceAll(chord -> Matcher.quoteReplacement(named(chord.group(1), meant, text)));
      boolean remark = line.matches("\\([^\\[]*\\)") || line.startsWith("#");
      text.append(remark && !line.contains("[") ? "{comment: " + line + "}" : line).append('\n');
    }
    return text.toString().stripLeading();
  }

  /** A label that already means another chord gets a number. */
  private static String named(String written, Map<String, Target> meant, StringBuilder text) {
    Step step = SongText.step(written);
    if (step.fullSuffix() != null) {
      return "[" + step.fullName() + "]";
    }
    String label = step.label();
    for (int n = 2; !meant.getOrDefault(label, step.written()).equals(step.written()); n++) {
      label = step.label().substring(0, Math.min(12, step.label().length())) + "_" + n;
    }
    if (meant.put(label, step.written()) == null) {
      if (step.written() instanceof Shape shape) {
        text.append("{define: %s %s}\n".formatted(label, frets(shape)));
      } else if (!label.equals(step.label())) {
        Shape usual =
            ChordLibrary.usualVoicing(step.written(), new Fretboard(Tuning.STANDARD, Capo.NONE))
                .orElseThrow()
                .shape();
        text.append("{define: %s %s}\n".formatted(label, frets(usual)));
      }
    }
    return "[" + label + "]";
  }

  private static String frets(Shape shape) {
    int lowest =
        shape.soundingStrings().stream().mapToInt(shape::fret).filter(f -> f > 0).min().orElse(1);
    int base = shape.highestFret() <= BOX_FRETS ? 1 : lowest;
    return IntStream.iterate(Shape.STRINGS, string -> string >= 1, string -> string - 1)
        .mapToObj(
            string ->
                shape.sounds(string)
                    ? String.valueOf(Math.max(0, shape.fret(string) - base + 1))
                    : "x")
        .collect(Collectors.joining(" ", "base-fret " + base + " frets ", ""));
  }
}
