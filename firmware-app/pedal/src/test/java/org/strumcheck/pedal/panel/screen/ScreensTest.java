package org.strumcheck.pedal.panel.screen;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.chord.Advice;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.event.Doubt;
import org.strumcheck.engine.event.Fault;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.ChordLibrary;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Tuning;
import org.strumcheck.engine.teach.Trial;
import org.strumcheck.pedal.audio.live.InputStatus;
import org.strumcheck.pedal.base.Words;
import org.strumcheck.pedal.drill.changes.ChangesView;
import org.strumcheck.pedal.drill.chord.ChordCheckView;
import org.strumcheck.pedal.drill.chord.Diagram;
import org.strumcheck.pedal.drill.chord.Hand;
import org.strumcheck.pedal.drill.chord.StringCheckView;
import org.strumcheck.pedal.drill.chord.StringMark;
import org.strumcheck.pedal.drill.framework.DrillView;
import org.strumcheck.pedal.drill.framework.Feet;
import org.strumcheck.pedal.drill.framework.Led;
import org.strumcheck.pedal.drill.framework.MenuView;
import org.strumcheck.pedal.drill.framework.SwitchKind;
import org.strumcheck.pedal.drill.framework.View;
import org.strumcheck.pedal.drill.setup.WiringView;
import org.strumcheck.pedal.drill.teach.GuidedMinuteView;
import org.strumcheck.pedal.drill.teach.TeachingView;
import org.strumcheck.pedal.drill.tuner.TunerView;
import org.strumcheck.pedal.store.Settings;
import org.strumcheck.pedal.testing.Snapshots;

class ScreensTest {
  private static final InputStatus LISTENING = input(false, false, false);

  private static InputStatus input(boolean demo, boolean noSignal, boolean clipping) {
    return new InputStatus(
        InputStatus.State.LISTENING, "USB", "", demo, 48_000, 1, 1, -20, noSignal, clipping, 0);
  }

  private static Diagram diagram(String shape, Hand hand, Fault... faults) {
    return Diagram.of(
        ChordLibrary.fingering(Shape.parse(shape)), Tuning.STANDARD, hand, List.of(faults));
  }

  private static ChordCheckView said(
      Diagram diagram, Verdict verdict, Doubt doubt, String sentence) {
    return new ChordCheckView(
        "Bm", diagram, Direction.DOWN, 0.9, null, verdict, doubt, sentence, null, 7, 9, null, null);
  }

  private static ChordCheckView chord(
      String name, String shape, Direction direction, Verdict verdict, Fault... faults) {
    Diagram diagram = diagram(shape, Hand.RIGHT, faults);
    Doubt doubt = verdict == Verdict.UNSURE ? Doubt.CLIPPING : null;
    Advice advice =
        faults.length == 0
            ? null
            : Advice.on(faults[0], List.of(faults), Shape.parse(shape), Tuning.STANDARD);
    return new ChordCheckView(
        name,
        diagram,
        direction,
        null,
        null,
        verdict,
        doubt,
        null,
        ChordName.parse("Am"),
        7,
        9,
        advice,
        null);
  }

  private static void check(String name, DrillView content, InputStatus input) throws IOException {
    check(
        name,
        content,
        input,
        Feet.taps(
            content instanceof TeachingView ? "Back" : "Bm",
            content instanceof TeachingView ? "Next" : "G"),
        Settings.DEFAULTS);
  }

  private static void check(String name, DrillView content, Feet feet) throws IOException {
    check(name, content, LISTENING, feet, Settings.DEFAULTS);
  }

  private static void check(
      String name, DrillView content, InputStatus input, Feet feet, Settings settings)
      throws IOException {
    Snapshots.assertMatches(
        name,
        Screens.draw(
            new View(
                "chord-check",
                content,
                Set.of(),
                feet,
                null,
                ListenerSettings.DEFAULTS,
                input,
                settings)));
  }

  @Test
  void eachVerdictHasItsWordAndReason() throws IOException {
    check("chord-ready", chord("C", "x32010", null, null), LISTENING);
    check("chord-correct", chord("C", "x32010", Direction.DOWN, Verdict.CORRECT), LISTENING);
    check("chord-other", chord("Em", "022000", Direction.DOWN, Verdict.WRONG), LISTENING);
  }

  @Test
  void theStringAtFaultIsMarked() throws IOException {
    check(
        "chord-muted",
        chord("F", "133211", Direction.UP, Verdict.FLAWED, new Fault(1, Fault.Kind.MUTED, null)),
        LISTENING);
    check(
        "chord-extra",
        chord("Am", "x02210", Direction.DOWN, Verdict.FLAWED, new Fault(6, Fault.Kind.EXTRA, 0)),
        LISTENING);
    check(
        "chord-wrong-fret",
        chord("D", "xx0232", Direction.UP, Verdict.WRONG, new Fault(2, Fault.Kind.WRONG_FRET, 2)),
        LISTENING);
  }

  @Test
  void aHabitIsATipUnderAGreenVerdict() throws IOException {
    Fault rang = new Fault(5, Fault.Kind.EXTRA, 0);
    Advice tip = Advice.on(rang, List.of(rang), Shape.parse("xx0232"), Tuning.STANDARD);
    Diagram box = diagram("xx0232", Hand.RIGHT);
    check(
        "chord-tip",
        new ChordCheckView(
            "D",
            box,
            Direction.DOWN,
            0.9,
            null,
            Verdict.CORRECT,
            null,
            null,
            null,
            7,
            9,
            null,
            tip),
        LISTENING);
  }

  @Test
  void longNamesAndHighPositionsFit() throws IOException {
    check(
        "chord-high",
        chord("G#m7", "x-11-13-11-12-11", Direction.DOWN, Verdict.CORRECT),
        LISTENING);
    check("chord-long", chord("Bbmaj7/F", "113231", Direction.DOWN, Verdict.CORRECT), LISTENING);
  }

  @Test
  void theInputsConditionIsSpeltOut() throws IOException {
    check(
        "input-demo",
        chord("G", "320003", Direction.UP, Verdict.CORRECT),
        input(true, false, false));
    check("input-no-signal", chord("G", "320003", null, null), input(false, true, false));
    check(
        "input-clipping",
        chord("G", "320003", Direction.UNSURE, Verdict.UNSURE),
        input(false, false, true));
    check(
        "input-ended",
        chord("G", "320003", null, null),
        InputStatus.idle(InputStatus.State.ENDED, "", 0));
    check(
        "input-waiting",
        chord("G", "320003", null, null),
        InputStatus.idle(InputStatus.State.WAITING, "No audio interface: plug one in", 0));
  }

  @Test
  void aLeftHandedBoxIsMirroredAndItsArrowIsNot() throws IOException {
    Fault missed = new Fault(1, Fault.Kind.MUTED, null);
    Advice advice = Advice.on(missed, List.of(missed), Shape.parse("x24432"), Tuning.STANDARD);
    Diagram mirrored = diagram("x24432", Hand.LEFT, missed);
    check(
        "chord-left-handed",
        new ChordCheckView(
            "Bm",
            mirrored,
            Direction.DOWN,
            0.9,
            null,
            Verdict.FLAWED,
            null,
            null,
            null,
            7,
            9,
            advice,
            null),
        LISTENING);
  }

  @Test
  void doubtsAndTuningAdviceAreSpeltOut() throws IOException {
    Diagram box = diagram("x24432", Hand.RIGHT);
    check("chord-tune", said(box, Verdict.CORRECT, null, "Tune the 2nd string (B)"), LISTENING);
    check(
        "chord-untuned",
        said(box, Verdict.UNSURE, Doubt.OUT_OF_TUNE, "Tune the 1st string (E)"),
        LISTENING);
    check(
        "chord-lost",
        said(box, Verdict.UNSURE, Doubt.LOST_SAMPLES, "The audio dropped out"),
        LISTENING);
  }

  @Test
  void theGuidedMinuteShowsTheNextStrokeAndThenWhatWasLearnt() throws IOException {
    Diagram open = diagram("000000", Hand.RIGHT);
    Diagram g = diagram("320003", Hand.RIGHT);
    Feet feet = Feet.taps("Again", "Skip");
    String refusal = "All six open, and in tune";
    check(
        "adapt-open",
        new GuidedMinuteView(
            "Open strings", open, 1, 5, false, Direction.DOWN, 1, 4, refusal, null),
        feet);
    check(
        "adapt-chord",
        new GuidedMinuteView("G", g, 3, 5, true, Direction.UP, 7, 10, null, null),
        feet);
    GuidedMinuteView.Outcome outcome =
        new GuidedMinuteView.Outcome(
            new Trial(Trial.Result.BETTER, 40, 31, 38),
            new Trial(Trial.Result.NO_BETTER, 24, 23, 23));
    check(
        "adapt-done",
        new GuidedMinuteView("G", g, 5, 5, true, Direction.DOWN, 10, 10, null, outcome),
        Feet.taps("Again", "Done"));
  }

  @Test
  void teachingShowsWhatToPlayAndTheTakesSoFar() throws IOException {
    Diagram right = diagram("x32010", Hand.RIGHT);
    Diagram muted = diagram("x3x010", Hand.RIGHT, new Fault(4, Fault.Kind.MUTED, null));
    check(
        "teach-shape",
        new TeachingView("C", right, null, 1, 7, 1, 3, false, null, true),
        LISTENING);
    check(
        "teach-refused",
        new TeachingView("C", muted, "Muted", 3, 7, 2, 3, false, "Not kept: lost samples", false),
        LISTENING);
    check(
        "teach-complete",
        new TeachingView("C", muted, "Muted", 7, 7, 3, 3, true, null, false),
        LISTENING);
  }

  @Test
  void theMenuScrollsAndALatchingSwitchShowsTwoDotsForAHold() throws IOException {
    List<MenuView.Line> lines =
        Stream.of("Next shape", "Reset the count", "Drills", "Lessons", "My songs", "Close")
            .map(label -> new MenuView.Line(label, label.endsWith("s")))
            .toList();
    Feet feet = new Feet(new Feet.Label("Next", "Close"), new Feet.Label("OK", "Tune"));
    check("menu", new MenuView("Menu", lines, 2), feet);
    Settings latching = Settings.DEFAULTS.with(SwitchKind.LEFT, SwitchKind.LATCHING);
    check("menu-latching", new MenuView("Menu", lines, 5), LISTENING, feet, latching);
  }

  @Test
  void theTunerShowsWhichWayToTurn() throws IOException {
    List<String> open = List.of("E2", "A2", "D3", "G3", "B3", "E4");
    Feet feet = new Feet(new Feet.Label("Back", "Menu"), new Feet.Label("String", "Back"));
    check(
        "tuner-ready",
        new TunerView(open, null, null, null, false, false, List.of(), 0, 432, null),
        feet);
    check(
        "tuner-flat",
        new TunerView(open, 4, "D3", -14.2, false, false, List.of(6, 5), 0, 440, null),
        feet);
    check(
        "tuner-in-tune",
        new TunerView(open, 5, "A2", 0.4, true, false, List.of(6, 5), 0, 440, null),
        feet);
    List<Double> offsets = Arrays.asList(1.0, -38.0, 7.0, null, -2.0, 19.0);
    check(
        "tuner-strummed",
        new TunerView(open, null, null, null, false, false, List.of(6, 2), 0, 440, offsets),
        feet);
  }

  @Test
  void theStringCheckNamesTheStringAndTheFinger() throws IOException {
    Feet feet = Feet.taps("Again", "Strum");
    List<StringMark> marks = List.of(new StringMark(1, StringMark.Kind.DEAD, null));
    Advice advice = new Advice("", "", "Press finger 1");
    check("strings-pick", new StringCheckView("Am", null, marks, 5, null), feet);
    check("strings-dead", new StringCheckView("Am", null, marks, 1, advice), feet);
    check("strings-ring", new StringCheckView("Am", null, marks, null, null), feet);
  }

  @Test
  void changesShowWhatToPlayNext() throws IOException {
    ChordCheckView am = chord("Am", "x02210", null, null);
    for (ChangesView.Phase phase : ChangesView.Phase.values()) {
      check(
          "changes-" + Words.of(phase),
          new ChangesView(
              "Am",
              "C",
              null,
              am,
              null,
              phase,
              17,
              34,
              29,
              List.of(),
              31,
              phase == ChangesView.Phase.READY),
          Feet.taps("Pair", "Again"));
    }
  }

  @Test
  void theWiringTestNamesTheLight() throws IOException {
    check("wiring", new WiringView(Led.AMBER, 2, 0), Feet.taps("Left", "Right"));
  }
}
