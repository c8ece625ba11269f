package org.strumcheck.pedal.song;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.engine.music.PitchClass;
import org.strumcheck.engine.music.Quality;

/**
 * What follows a chord's root, read as the notes that it asks for. So {@code 7M(9)}, {@code maj9}
 * and {@code Δ9} need no list of spellings, and an unknown chord has a nearest known one.
 *
 * @param exact false if the quality leaves out or changes some of those notes
 */
record Suffix(Quality quality, boolean exact) {
  private static final Pattern MINOR =
      Pattern.compile("\\(?(?:(?i:minor|moll|min|mi)|m(?!aj|a[0-9])|-(?!5))");
  private static final Pattern PART =
      Pattern.compile(
          "(?<major>(?i:major|maj|dur)|ma(?=[0-9])|M|j(?=7))|(?<dim>(?i:dim)|°|^o|^0)|(?<half>ø)"
              + "|(?<verb>(?i:add|sus|no|omit))?(?<before>[-+#b])?(?<degree>1[13]|[2-79])"
              + "(?<after>[-+#b](?![0-9]))?|(?<sus>(?i:sus))|(?<aug>(?i:aug)|\\+)|(?<alt>alt)"
              + "|dom|[(),/]");
  private static final Pattern MAJOR_AFTER_NUMBER = Pattern.compile("(7|9)(?:M|maj)(?![a-z0-9])");
  private static final Pattern BARE_TRIANGLE = Pattern.compile("Δ(?![0-9])");

  /** Semitones above the root, by degree. */
  private static final int[] SCALE = {0, 0, 2, 4, 5, 7, 9, 10, 0, 2, 4, 5, 7, 9};

  private static final int MINOR_THIRD = 3;
  private static final int THIRD = 4;
  private static final int FIFTH = 7;
  private static final ChordName[] KNOWN =
      Arrays.stream(Quality.values())
          .filter(quality -> quality != Quality.SECOND)
          .map(quality -> new ChordName(new PitchClass(0), quality))
          .toArray(ChordName[]::new);

  static boolean saysMinor(String text) {
    return MINOR.matcher(text).lookingAt();
  }

  /** Empty if it is not a chord's suffix at all. */
  static Optional<Suffix> read(String text) {
    if (text.equals("2")) {
      return Optional.of(new Suffix(Quality.SECOND, true));
    }
    Matcher minor = MINOR.matcher(text);
    Tones tones = new Tones(minor.lookingAt());
    String rest = text.substring(tones.minor ? minor.end() : 0);
    rest = MAJOR_AFTER_NUMBER.matcher(rest).replaceAll("M$1");
    rest = BARE_TRIANGLE.matcher(rest).replaceAll("M7").replace('Δ', 'M');
    Matcher part = PART.matcher(rest);
    for (int at = 0; at < rest.length(); at = part.end()) {
      if (!part.find(at) || part.start() != at) {
        return Optional.empty();
      }
      tones.take(part);
    }
    return Optional.of(nearest(tones.asked));
  }

  private static Suffix nearest(Set<Integer> asked) {
    boolean minor = asked.contains(MINOR_THIRD) && !asked.contains(THIRD);
    Quality best = minor ? Quality.MINOR : Quality.MAJOR;
    long most = 0;
    for (ChordName chord : KNOWN) {
      boolean playable =
          IntStream.range(0, 12)
              .allMatch(t -> asked.contains(t) || !chord.needs(new PitchClass(t)));
      long shared = asked.stream().map(PitchClass::new).filter(chord::contains).count();
      if (playable && shared == asked.size()) {
        return new Suffix(chord.quality(), true);
      }
      int third = minor ? MINOR_THIRD : THIRD;
      boolean keepsThird = chord.needs(new PitchClass(third)) == asked.contains(third);
      if (playable && keepsThird && shared > most) {
        best = chord.quality();
        most = shared;
      }
    }
    return new Suffix(best, false);
  }

  /** The notes asked for so far, in semitones above the root. */
  private static final class Tones {
    final Set<Integer> asked = new HashSet<>(Set.of(0, FIFTH));
    final boolean minor;
    private int seventh = SCALE[7];
    private boolean numbered;

    Tones(boolean minor) {
      this.minor = minor;
      asked.add(minor ? MINOR_THIRD : THIRD);
    }

    void take(Matcher part) {
      if (part.group("degree") != null) {
        takeDegree(part);
      } else if (part.group("major") != null) {
        seventh = 11;
      } else if (part.group("dim") != null || part.group("half") != null) {
        swap(THIRD, MINOR_THIRD);
        swap(FIFTH, FIFTH - 1);
        seventh = part.group("half") == null ? SCALE[6] : SCALE[7];
        asked.add(part.group("half") == null ? 0 : seventh);
      } else if (part.group("sus") != null) {
        swap(THIRD, SCALE[4]);
      } else if (part.group("aug") != null) {
        swap(FIFTH, FIFTH + 1);
      } else if (part.group("alt") != null) {
        swap(FIFTH, FIFTH + 1);
        asked.addAll(List.of(seventh, 1));
      } else if (part.group().equals("(")) {
        numbered |= seventh == SCALE[7];
      }
    }

    private void takeDegree(Matcher part) {
      int degree = Integer.parseInt(part.group("degree"));
      String verb = Objects.requireNonNullElse(part.group("verb"), "").toLowerCase(Locale.ROOT);
      String sign = part.group(part.group("before") == null ? "after" : "before");
      int shift = sign == null ? 0 : "#+".contains(sign) ? 1 : -1;
      int tone = SCALE[degree] + shift;
      if (verb.equals("no") || verb.equals("omit")) {
        asked.removeAll(degree == 3 ? List.of(MINOR_THIRD, THIRD) : List.of(tone));
      } else if (degree == 7) {
        asked.add(seventh);
        if (shift > 0) {
          swap(FIFTH, FIFTH + 1);
        }
      } else if (degree == 5 && shift == 0 && !numbered) {
        asked.remove(THIRD);
      } else if (degree == 5) {
        swap(FIFTH, tone);
      } else if (verb.equals("sus") || (verb.isEmpty() && degree == 4)) {
        swap(THIRD, tone);
      } else {
        asked.add(tone);
        // C9 holds the seventh too, but Cadd9, C(9) and C6/9 do not.
        if (verb.isEmpty() && degree > 7 && !numbered) {
          asked.addAll(List.of(seventh, degree == 9 ? tone : SCALE[9]));
        }
      }
      numbered = true;
    }

    private void swap(int old, int tone) {
      asked.remove(old);
      asked.add(tone);
    }
  }
}
