package org.strumcheck.pedal.song;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** How chord names are shown. They are always stored, typed and sent in English. */
public enum ChordNaming {
  ENGLISH,
  /** H for B, and B for B flat. */
  GERMAN,
  SOLFEGE;

  private static final List<String> SYLLABLES = List.of("La", "Si", "Do", "Re", "Mi", "Fa", "Sol");

  /** The root or bass of a chord or note. The page's {@code words.ts} has the same rule. */
  private static final Pattern ROOT =
      Pattern.compile(
          "(?<![\\p{L}0-9#])([A-G])([#b]?)(?=(?:maj|min|mi|m|M|dim|aug|sus|add|Δ|ø)*+(?!\\p{L}))");

  /** Renames every chord in a text, such as "G to Bm". */
  public String shown(String text) {
    return this == ENGLISH ? text : ROOT.matcher(text).replaceAll(this::renamed);
  }

  private String renamed(MatchResult root) {
    if (this == SOLFEGE) {
      return SYLLABLES.get(root.group(1).charAt(0) - 'A') + root.group(2);
    }
    return root.group().equals("Bb") ? "B" : root.group().replace('B', 'H');
  }
}
