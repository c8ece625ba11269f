package org.strumcheck.pedal.drill.tuner;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.OpenStrings;
import org.strumcheck.engine.event.TunerReading;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Shape;

/** How far out each string was when it was last heard, and which have earned their tick. */
final class SixStrings {
  /** The partials of one real string differ by more than this. */
  static final double IN_TUNE_CENTS = 3;

  /** A strum is read less finely than one string. */
  private static final double STRUMMED_CENTS = 4;

  /** A tick is kept up to here, so that a string near the edge does not lose it as it dies. */
  private static final double KEPT_CENTS = 5;

  /** A quarter of a second, so that a needle on its way past changes nothing. */
  private static final int CONVINCING = 6;

  private final Fretboard fretboard;
  private final double a4;
  private final Map<Integer, Double> cents = new HashMap<>();
  private final Set<Integer> ticked = new HashSet<>();
  private boolean strummed;
  private int lastString;
  private int contrary;

  SixStrings(Fretboard fretboard, double a4) {
    this.fretboard = fretboard;
    this.a4 = a4;
  }

  static double rounded(double cents) {
    return Math.round(10 * cents) / 10.0;
  }

  boolean isFor(Fretboard wanted, double wantedA4) {
    return fretboard.equals(wanted) && a4 == wantedA4;
  }

  void played(int string, TunerReading reading) {
    double off = rounded(100 * (reading.midi() - fretboard.pitch(string, 0).midi()));
    cents.put(string, off);
    if (string != lastString || deserves(string, IN_TUNE_CENTS) == isTicked(string)) {
      contrary = 0;
    } else if (++contrary >= CONVINCING) {
      tick(string, !isTicked(string));
    }
    lastString = string;
  }

  void strummed(OpenStrings strum) {
    strummed = true;
    cents.clear();
    strum.cents().forEach((string, off) -> cents.put(string, rounded(off)));
    cents.keySet().forEach(string -> tick(string, deserves(string, STRUMMED_CENTS)));
  }

  private boolean deserves(int string, double limit) {
    Double off = cents.get(string);
    return off != null && Math.abs(off) <= (isTicked(string) ? KEPT_CENTS : limit);
  }

  private void tick(int string, boolean earned) {
    contrary = 0;
    if (earned) {
      ticked.add(string);
    } else {
      ticked.remove(string);
    }
  }

  boolean isTicked(int string) {
    return ticked.contains(string);
  }

  /** From string 6; null until there has been a strum. */
  @Nullable List<@Nullable Double> offsets() {
    List<@Nullable Double> offsets = new ArrayList<>();
    Shape.LOW_TO_HIGH.forEach(string -> offsets.add(cents.get(string)));
    return strummed ? Collections.unmodifiableList(offsets) : null;
  }
}
