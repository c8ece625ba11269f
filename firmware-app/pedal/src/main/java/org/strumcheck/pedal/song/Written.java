package org.strumcheck.pedal.song;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A chord as a sheet writes it. What it means is for the sheet's {@link Notation} to say.
 *
 * @param bass null unless it follows a slash
 * @param understood false if it has a root, and then something that is no known suffix
 */
record Written(String text, Root root, String suffix, @Nullable Root bass, boolean understood) {
  private static final int LONGEST = 24;

  /** Cyrillic and Greek letters, and signs, that look like those of chord names. */
  private static final String LOOK_ALIKES = "АВСЕНМасемΑΒΕΗΜ♯♭º˚△∆Ø–−\\";

  private static final String MEANT = "ABCEHMacemABEHM#b°°ΔΔø--/";
  private static final List<String> SYLLABLES = List.of("do", "re", "mi", "fa", "sol", "la", "si");

  /** Chords that are also words of some language. */
  private static final Pattern WORD =
      Pattern.compile(
          "(?iu)[aeh]|[a-h]o|am|em|ami|amin|ab|[ae]s|[deh]is|[dg]es|bes|adim|[авсен]"
              + "|d[oó]m?|r[eé]m?|mim?|f[aá]m?|sol|solo|l[aá]m?|sim?|(?:do|re|mi|fa|la|si)(?:o|mi|b)");

  private static final Pattern CHORD_LIKE =
      Pattern.compile("[A-H](?:[#b]?(?:m|maj|dim|sus|add)?[0-9]|#|[#b]?(?:maj|sus|add))\\S*");
  private static final Pattern DUR = Pattern.compile("-?(?i:dur)");
  private static final Pattern MOLL = Pattern.compile("-?(?i:moll)");
  private static final Pattern MORE_CHORD_THAN_WORD = Pattern.compile("[AE]m?|H|Ami|Ab");
  private static final Pattern NUMBERED_OR_SHARP = Pattern.compile(".*[0-9#].*");
  private static final Pattern SILENT_ON_THE_THIRD =
      Pattern.compile("|(?:[679]|1[13]|add|maj7)(?!.*sus).*");

  /**
   * @param letter from A to H
   * @param accidental empty, {@code #} or {@code b}
   */
  record Root(char letter, String accidental, Style style, boolean lowerCase) {
    /** The one name that means two notes. */
    boolean isPlainB() {
      return letter == 'B' && accidental.isEmpty() && style == Style.LETTER;
    }
  }

  /** As in Sol, G and Gis. Tried in turn, so that Esus is not Es, and Fadd9 is not Fa. */
  enum Style {
    SYLLABLE("((?iu:d[oó]|r[eé]|mi|f[aá]|sol|l[aá]|si))(#|b|)"),
    LETTER("([A-Ha-h])(#|b|)"),
    GERMAN("([A-Ha-h])(is|es|(?<=[AEae])s)");

    private final Pattern pattern;

    Style(String regex) {
      pattern = Pattern.compile(regex);
    }
  }

  static Optional<Written> read(String word) {
    return readLoosely(word).filter(Written::understood);
  }

  /** Also takes a root with an unknown suffix, if that has a number or sign and so is no word. */
  static Optional<Written> readLoosely(String word) {
    if (word.length() > LONGEST) {
      return Optional.empty();
    }
    String text = latin(word);
    int slash = text.lastIndexOf('/');
    Root bass = slash < 0 ? null : bass(text.substring(slash + 1));
    String chord = bass == null ? text : text.substring(0, slash);
    Written loose = null;
    for (Style style : Style.values()) {
      Matcher root = style.pattern.matcher(chord);
      if (root.lookingAt()) {
        String suffix = chord.substring(root.end());
        if (!suffix.endsWith("/") && Suffix.read(suffix).isPresent()) {
          return Optional.of(new Written(word, root(root, style), suffix, bass, true));
        }
        if (style == Style.LETTER && CHORD_LIKE.matcher(chord).matches()) {
          loose = new Written(word, root(root, style), suffix, bass, false);
        }
      }
    }
    return Optional.ofNullable(loose);
  }

  private static String latin(String word) {
    StringBuilder text = new StringBuilder(word);
    for (int i = 0; i < text.length(); i++) {
      int alike = LOOK_ALIKES.indexOf(text.charAt(i));
      text.setCharAt(i, alike < 0 ? text.charAt(i) : MEANT.charAt(alike));
    }
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).replace("♮", "");
    return MOLL.matcher(DUR.matcher(plain).replaceFirst("dur")).replaceFirst("moll");
  }

  private static @Nullable Root bass(String text) {
    for (Style style : Style.values()) {
      Matcher root = style.pattern.matcher(text);
      if (root.matches()) {
        return root(root, style);
      }
    }
    return null;
  }

  private static Root root(Matcher found, Style style) {
    String name = Normalizer.normalize(found.group(1), Normalizer.Form.NFD).replace("\u0301", "");
    char letter =
        style == Style.SYLLABLE
            ? "CDEFGAB".charAt(SYLLABLES.indexOf(name.toLowerCase(Locale.ROOT)))
            : Character.toUpperCase(name.charAt(0));
    String accidental = found.group(2).replace("is", "#").replace("es", "b").replace("s", "b");
    return new Root(letter, accidental, style, Character.isLowerCase(name.charAt(0)));
  }

  Stream<Root> roots() {
    return bass == null ? Stream.of(root) : Stream.of(root, bass);
  }

  boolean isSyllable() {
    return root.style() == Style.SYLLABLE;
  }

  /** Do and Do7 are also D diminished. */
  boolean isDo() {
    return text.equals("Do") || text.equals("Do7");
  }

  /** Whether it could be a word of the lyrics, as A, Am and La could. */
  boolean isAlsoWord() {
    return WORD.matcher(text).matches();
  }

  /** Whether it shows by itself that its line holds chords. */
  boolean isPlain() {
    return understood
        && (MORE_CHORD_THAN_WORD.matcher(text).matches()
            || (!isAlsoWord() && (!root.lowerCase() || NUMBERED_OR_SHARP.matcher(text).matches())));
  }

  /** Whether lower case is all that could make it minor. */
  boolean isBareLowerCase() {
    return root.lowerCase() && SILENT_ON_THE_THIRD.matcher(suffix).matches();
  }
}
