package org.strumcheck.pedal.drill.teach;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.ChordEngine;
import org.strumcheck.engine.Demonstration;
import org.strumcheck.engine.DirectionEngine;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.music.Instrument;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Target;
import org.strumcheck.engine.teach.HandCorrection;
import org.strumcheck.engine.teach.Learnt;
import org.strumcheck.engine.teach.RegisterOffsets;
import org.strumcheck.pedal.drill.chord.ChordCheck;
import org.strumcheck.pedal.drill.chord.Goal;
import org.strumcheck.pedal.drill.framework.Drill;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.drill.framework.DrillType;
import org.strumcheck.pedal.drill.framework.Feet;
import org.strumcheck.pedal.drill.framework.Led;
import org.strumcheck.pedal.drill.framework.MenuItem;
import org.strumcheck.pedal.drill.framework.MenuOffer;
import org.strumcheck.pedal.drill.framework.Stomp;
import org.strumcheck.pedal.store.AdaptationStore;
import org.strumcheck.pedal.store.SettingGroup;

/** Learns the player's hand and guitar from the open strings, then down and up on four chords. */
public final class GuidedMinute implements Drill {
  public static final DrillType TYPE =
      new DrillType(
              "adapt",
              "Teach the pedal",
              SettingGroup.of(),
              GuidedMinute::new,
              new GuidedMinuteScreen())
          .offering(MenuOffer.Place.MAIN, 40, GuidedMinute::offer)
          .offering(MenuOffer.Place.DRILLS, 90, GuidedMinute::offer);

  private record Step(Shape shape, int strokes, boolean alternates) {}

  private static final List<Step> STEPS =
      List.of(
          new Step(Shape.parse("000000"), 4, false),
          new Step(Shape.parse("022000"), 10, true),
          new Step(Shape.parse("320003"), 10, true),
          new Step(Shape.parse("x32010"), 10, true),
          new Step(Shape.parse("xx0232"), 10, true));

  private static final double BLINK_SECONDS = 0.3;

  private final DrillContext context;
  private Goal goal;
  private Demonstration shown;
  private int step;
  private int strokes;
  private @Nullable String refusal;
  private GuidedMinuteView.@Nullable Outcome outcome;
  private double heardAt = Double.NEGATIVE_INFINITY;

  GuidedMinute(DrillContext context) {
    this.context = context;
    goal = Goal.of(STEPS.get(0).shape, context.settings());
    shown = new Demonstration(goal.fretboard());
  }

  private static Optional<MenuItem> offer(DrillContext context) {
    boolean stale =
        context.taught().adaptation().kept().stream().anyMatch(AdaptationStore.Kept::stale);
    return Optional.of(
        MenuItem.of(TYPE.title() + (stale ? " again" : ""), () -> context.start(TYPE)));
  }

  @Override
  public void tick() {
    if (outcome == null && !goal.isFor(goal.target(), context.settings())) {
      startAgain();
    }
  }

  @Override
  public void heard(Event event) {
    if (event instanceof Stroke stroke && outcome == null) {
      heardAt = context.now();
      refusal = add(stroke);
      if (refusal == null && ++strokes == STEPS.get(step).strokes) {
        moveOn();
      }
    }
  }

  /** Returns why not, if the stroke does not count. */
  private @Nullable String add(Stroke stroke) {
    Step asked = STEPS.get(step);
    if (context.input().demo()) {
      return "Plug in a guitar";
    }
    if (!asked.alternates) {
      return shown.addStrum(stroke, asked.shape) ? null : "All six open, and in tune";
    }
    shown.addAlternating(stroke, asked.shape);
    return null;
  }

  private void moveOn() {
    if (step + 1 < STEPS.size()) {
      goTo(step + 1);
      return;
    }
    Learnt<HandCorrection> hand = shown.learnHand();
    Learnt<RegisterOffsets> guitar = shown.learnGuitar();
    context.taught().adaptation().learn(hand, guitar);
    outcome = new GuidedMinuteView.Outcome(hand.trial(), guitar.trial());
  }

  private void goTo(int next) {
    step = next;
    strokes = 0;
    refusal = null;
    goal = Goal.of(STEPS.get(step).shape, context.settings());
  }

  private void startAgain() {
    goTo(0);
    shown = new Demonstration(goal.fretboard());
    outcome = null;
  }

  private void leave() {
    context.start(ChordCheck.TYPE);
  }

  @Override
  public void stomped(Stomp stomp) {
    if (stomp.foot() == Stomp.Foot.LEFT) {
      startAgain();
    } else if (outcome == null) {
      moveOn();
    } else {
      leave();
    }
  }

  @Override
  public List<MenuItem> options() {
    List<MenuItem> options = new ArrayList<>(List.of(MenuItem.of("Done teaching", this::leave)));
    if (!context.taught().adaptation().kept().isEmpty()) {
      options.add(MenuItem.of("Forget my playing", this::forget));
    }
    return options;
  }

  private void forget() {
    context.taught().adaptation().forget();
    leave();
  }

  @Override
  public ListenerSettings listening(ListenerSettings chosen) {
    return chosen
        .withInstrument(Instrument.GUITAR)
        .withChordEngine(ChordEngine.LEARNT)
        .withDirectionEngine(DirectionEngine.LEARNT);
  }

  @Override
  public @Nullable Target target() {
    return null;
  }

  private Direction next() {
    return STEPS.get(step).alternates && strokes % 2 == 1 ? Direction.UP : Direction.DOWN;
  }

  @Override
  public GuidedMinuteView view() {
    Step asked = STEPS.get(step);
    return new GuidedMinuteView(
        asked.alternates ? goal.name() : "Open strings",
        goal.diagram(),
        step + 1,
        STEPS.size(),
        asked.alternates,
        next(),
        strokes,
        asked.strokes,
        refusal,
        outcome);
  }

  /** The arrow is the stroke to play next. What the pedal heard would only mislead the hand. */
  @Override
  public Set<Led> leds() {
    if (outcome != null) {
      return Set.of(outcome.hand().conclusive() ? Led.GREEN : Led.AMBER);
    }
    Set<Led> lit = EnumSet.copyOf(Led.showing(null, next()));
    if (context.now() - heardAt < BLINK_SECONDS) {
      lit.add(refusal == null ? Led.GREEN : Led.AMBER);
    }
    return lit;
  }

  @Override
  public Feet feet() {
    return Feet.taps("Again", outcome == null ? "Skip" : "Done");
  }
}
