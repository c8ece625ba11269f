package org.strumcheck.engine.music;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The mistakes that learners make most on 14 first shapes, as catalogued by F. Mazhar, "Automatic
 * Guitar Chord Detection" (Tampere University of Technology, 2012): 66 fingerings in all.
 */
public final class TypicalMistakes {
  private static final List<Map.Entry<Shape, List<Shape>>> CATALOGUE =
      List.of(
          entry("x32010", "032010 x3x010 x3xx1x x3201x x32001 x30210 x03210"),
          entry("xx0232", "x00232 000232 xx023x xx0230"),
          entry("xx0231", "x00231 000231 xx023x xx0230"),
          entry("022100", "0221xx x22100 022x00 x02210 022000"),
          entry("022000", "0220xx 022x00"),
          entry("133211", "1332xx 133xx1 133xxx 133x11 1332x1"),
          entry("xx3211", "xx321x x03211 xx3x11"),
          entry("xx321x", "x0321x xx3x11"),
          entry("133111", "1331xx 133xx1 133xxx 133x11"),
          entry("320033", "3x0033 320303 32x033"),
          entry("x02220", "002220 x0222x x02230 x02210"),
          entry("x02210", "002210 x0221x 022100"),
          entry("x2444x", "02444x x24x4x x244xx"),
          entry("x24432", "024432 x2443x x244x2"));

  private static final Map<Shape, List<Shape>> BY_TARGET =
      CATALOGUE.stream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

  private TypicalMistakes() {}

  /** The shapes that the catalogue covers. */
  public static List<Shape> targets() {
    return CATALOGUE.stream().map(Map.Entry::getKey).toList();
  }

  /** The typical mistakes on a shape; none if the catalogue does not cover it. */
  public static List<Shape> of(Shape target) {
    return BY_TARGET.getOrDefault(target, List.of());
  }

  private static Map.Entry<Shape, List<Shape>> entry(String target, String mistakes) {
    return Map.entry(
        Shape.parse(target), Arrays.stream(mistakes.split(" ", -1)).map(Shape::parse).toList());
  }
}
