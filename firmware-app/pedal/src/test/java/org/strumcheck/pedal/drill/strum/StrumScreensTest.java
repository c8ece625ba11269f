package org.strumcheck.pedal.drill.strum;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.drill.framework.DrillView;
import org.strumcheck.pedal.drill.framework.Screen;
import org.strumcheck.pedal.drill.strum.CalibrationView.Stage;
import org.strumcheck.pedal.drill.strum.StrumView.Mark;
import org.strumcheck.pedal.testing.Snapshots;

class StrumScreensTest {
  private static final StrumView.Score SCORE =
      new StrumView.Score(12, 9, 1, 2, -14, 21, 12, 10, null);
  private static final StrumView.Score NONE = new StrumView.Score(0, 0, 0, 0, 0, 0, 0, 0, null);

  private static <V extends DrillView> void check(String name, Screen<V> screen, V view)
      throws IOException {
    Canvas canvas = new Canvas();
    screen.draw(view, canvas);
    Snapshots.assertMatches(name, canvas.frame());
  }

  private static List<StrumView.Cell> cells(String bar, Mark... marks) {
    return IntStream.range(0, bar.length())
        .mapToObj(
            i ->
                new StrumView.Cell(
                    bar.charAt(i), i < marks.length ? marks[i] : null, null, null, null))
        .toList();
  }

  @Test
  void endsOnTheAdvice() throws IOException {
    StrumAdvice advice = new StrumAdvice("You rush the up strokes", "");
    StrumView.Score score = new StrumView.Score(12, 9, 1, 2, -14, 21, 12, 10, advice);
    check(
        "strum-advice",
        new StrumScreen(),
        new StrumView(
            false, 70, "4/4", false, null, null, null, cells("D-DU"), null, null, score, false));
  }

  @Test
  void showsAPatternFromCountInToScore() throws IOException {
    StrumScreen screen = new StrumScreen();
    List<StrumView.Cell> folk = cells("D-DU-UDU");
    List<StrumView.Cell> marked =
        cells(
            "D-DU-UDU",
            Mark.GOOD,
            Mark.EXTRA,
            Mark.EARLY,
            Mark.LATE,
            null,
            Mark.WRONG_WAY,
            Mark.WRONG_CHORD,
            Mark.MISSED);
    check(
        "strum-silent",
        screen,
        new StrumView(false, 70, "4/4", false, null, null, null, folk, null, null, NONE, true));
    check(
        "strum-count",
        screen,
        new StrumView(
            true, 70, "6/8", false, 3, "G", "D", cells("D-D-DUD-D-DU"), null, null, NONE, false));
    check(
        "strum-marks",
        screen,
        new StrumView(
            true, 104, "4/4", true, null, "Am", "F#m7", marked, 3, "Wrong chord", SCORE, false));
    check(
        "strum-score",
        screen,
        new StrumView(
            false,
            90,
            "4/4",
            false,
            null,
            "Cmaj7",
            null,
            cells("D-DUX-DU-UDUX-DU"),
            null,
            null,
            SCORE,
            false));
  }

  @Test
  void showsEachStageOfCalibration() throws IOException {
    CalibrationScreen screen = new CalibrationScreen();
    check(
        "calibrate-listening",
        screen,
        new CalibrationView(Stage.LISTENING, 2, 5, 0, "Keep quiet: listening for the click"));
    check(
        "calibrate-playing",
        screen,
        new CalibrationView(Stage.PLAY_ALONG, 9, 16, 0, "Strum down once on every click"));
    check(
        "calibrate-done",
        screen,
        new CalibrationView(Stage.DONE, 0, 5, 120, "Saved, from your playing"));
    check(
        "calibrate-failed",
        screen,
        new CalibrationView(
            Stage.FAILED, 0, 5, -100, "Too few strums were steady. Nothing has changed"));
  }
}
