package org.strumcheck.pedal.drill.strum;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a run shows of the strumming hand, and the first thing that a teacher would say of it. */
final class StrumHabits {
  /** Fewer strokes than this show luck, not a habit. */
  private static final int ENOUGH = 6;

  private static final double OFTEN = 0.25;

  /** Only a clear majority, since the pedal mistakes a direction now and then. */
  private static final double DOWNS_REVERSED = 0.6;

  /** Higher still: nearly half of a player's up strokes may be heard as down until it is taught. */
  private static final double UPS_REVERSED = 0.85;

  /** A lean of this much puts every third stroke or so outside the mark's 40 ms. */
  private static final double LEAN_MILLIS = 30;

  private static final double UNEVEN_MILLIS = 40;

  /** The slots for one way of the hand. */
  private static final class Strokes {
    int due;
    int played;
    int reversed;
    int wrongChord;
    double sum;
    double squares;

    void add(StrumView.Cell cell) {
      Long millis = cell.millis();
      due += cell.mark() == null ? 0 : 1;
      if (millis != null) {
        played++;
        reversed += cell.mark() == StrumView.Mark.WRONG_WAY ? 1 : 0;
        wrongChord += cell.mark() == StrumView.Mark.WRONG_CHORD ? 1 : 0;
        sum += millis.doubleValue();
        squares += millis.doubleValue() * millis.doubleValue();
      }
    }

    double mean() {
      return sum / Math.max(1, played);
    }

    double scatter() {
      return Math.max(0, squares - sum * mean());
    }

    boolean areOftenMissed() {
      return due >= ENOUGH && due - played > OFTEN * due;
    }

    boolean areReversed(double share) {
      return played >= ENOUGH && reversed >= share * played;
    }
  }

  private final Strokes downs = new Strokes();
  private final Strokes ups = new Strokes();
  private int extra;

  /** A silent bar is a player who has stopped, and says nothing of their hand. */
  void add(StrumBar bar) {
    List<StrumView.Cell> cells = bar.cells();
    if (bar.damaged || cells.stream().allMatch(cell -> cell.millis() == null)) {
      return;
    }
    extra += bar.strays;
    for (StrumView.Cell cell : cells) {
      switch (cell.stroke()) {
        case 'D' -> downs.add(cell);
        case 'U' -> ups.add(cell);
        default -> extra += cell.mark() == StrumView.Mark.EXTRA ? 1 : 0;
      }
    }
  }

  /** The pattern comes first, then the chords, then the timing. Null if too little was played. */
  @Nullable StrumAdvice advice(boolean calibrated) {
    int due = downs.due + ups.due;
    int played = downs.played + ups.played;
    if (due < ENOUGH) {
      return null;
    }
    if (ups.areOftenMissed() && !downs.areOftenMissed()) {
      return say("You miss the up strokes", "Catch the thin strings on the way back.");
    }
    if (due - played > OFTEN * due) {
      return say("You lose the pattern", "Slow down, and say it aloud as you strum.");
    }
    if (extra > OFTEN * due) {
      return say("You strum in the gaps", "Keep the hand swinging, but miss the strings there.");
    }
    if (downs.areReversed(DOWNS_REVERSED) || ups.areReversed(UPS_REVERSED)) {
      return say("You strum the wrong way", "Go down on each click, and up between.");
    }
    if (downs.wrongChord + ups.wrongChord > OFTEN * played) {
      return say("The chords slip", "Slow down, and leave each chord a little early.");
    }
    return played < ENOUGH ? null : onTiming(played, calibrated);
  }

  private StrumAdvice onTiming(int played, boolean calibrated) {
    double mean = (downs.sum + ups.sum) / played;
    // The interface's delay is in both ways of the hand, so their difference is the player's own.
    double upLean = Math.min(downs.played, ups.played) < ENOUGH ? 0 : ups.mean() - downs.mean();
    if (upLean <= -LEAN_MILLIS) {
      return say("You rush the up strokes", "Let each wait until halfway to the next click.");
    }
    if (upLean >= LEAN_MILLIS) {
      return say("You drag the up strokes", "Bring the hand back as evenly as it went down.");
    }
    if (Math.sqrt((downs.scatter() + ups.scatter()) / played) > UNEVEN_MILLIS) {
      return say("Your timing wanders", "Slow down, and tap your foot with the click.");
    }
    if (mean <= -LEAN_MILLIS) {
      return say("You rush the beat", "Wait for the click to come to you.");
    }
    if (mean < LEAN_MILLIS) {
      return say("Nice and steady", "Try it a little faster.");
    }
    return calibrated
        ? say("You drag the beat", "Start the stroke sooner, so that it lands on the click.")
        : say("Late, or not calibrated", "Choose Calibrate timing: the delay may be the pedal's.");
  }

  private static StrumAdvice say(String brief, String cure) {
    return new StrumAdvice(brief, brief + ". " + cure);
  }
}
