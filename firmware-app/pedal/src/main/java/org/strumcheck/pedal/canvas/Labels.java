package org.strumcheck.pedal.canvas;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Fits a list's labels to the display so that no two different ones look the same. */
public final class Labels {
  private Labels() {}

  /**
   * One label of a list. If it would be cut to the same start as another, it shows the words where
   * they part. If the two are still alike, as "Café" and "Cafe" are, they are numbered.
   */
  public static String toldApart(List<String> labels, int index, Font font, int width) {
    String label = labels.get(index);
    String clipped = font.clipped(label, width);
    List<String> alike =
        labels.stream().filter(other -> font.startsAlike(other, clipped)).distinct().toList();
    if (alike.size() == 1) {
      return clipped;
    }
    List<String> parted = alike.stream().map(each -> parting(each, alike, font, width)).toList();
    int place = alike.indexOf(label);
    if (Collections.frequency(parted, parted.get(place)) == 1) {
      return parted.get(place);
    }
    String number = " (" + (place + 1) + ")";
    return font.clipped(label, width - font.width(number) - font.spacing()) + number;
  }

  private static String parting(String label, List<String> alike, Font font, int width) {
    String drawn = Font.drawable(label);
    if (font.width(drawn) <= width) {
      return drawn;
    }
    int shared =
        alike.stream()
            .filter(other -> !other.equals(label))
            .mapToInt(
                other -> Arrays.mismatch(drawn.toCharArray(), Font.drawable(other).toCharArray()))
            .max()
            .orElseThrow();
    int word = drawn.lastIndexOf(' ', Math.min(shared, drawn.length() - 1) - 1) + 1;
    String ending = drawn.substring(Math.max(word, shared - 6));
    String tail = font.clipped(ending, width / 2);
    return font.clipped(drawn, width - font.width(tail) - font.spacing()) + tail;
  }
}
