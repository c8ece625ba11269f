package org.strumcheck.pedal.drill.teach;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.ChordEngine;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.Syllabus;
import org.strumcheck.engine.TaughtTake;
import org.strumcheck.engine.chord.Advice;
import org.strumcheck.engine.chord.Leniency;
import org.strumcheck.engine.chord.Verdicts;
import org.strumcheck.engine.event.Doubt;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Imprint;
import org.strumcheck.engine.event.Judgement;
import org.strumcheck.engine.event.Motion;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.ChordLibrary;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Target;
import org.strumcheck.pedal.base.Words;
import org.strumcheck.pedal.drill.chord.ChordCheck;
import org.strumcheck.pedal.drill.chord.Diagram;
import org.strumcheck.pedal.drill.chord.Goal;
import org.strumcheck.pedal.drill.framework.Drill;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.drill.framework.DrillType;
import org.strumcheck.pedal.drill.framework.Feet;
import org.strumcheck.pedal.drill.framework.GuitarAndJudging;
import org.strumcheck.pedal.drill.framework.Led;
import org.strumcheck.pedal.drill.framework.Lights;
import org.strumcheck.pedal.drill.framework.MenuItem;
import org.strumcheck.pedal.drill.framework.MenuOffer;
import org.strumcheck.pedal.drill.framework.Stomp;
import org.strumcheck.pedal.store.SettingGroup;

/** Records the target's shape, and its usual mistakes, as they sound on the player's guitar. */
public final class Teaching implements Drill {
  public static final DrillType TYPE =
      new DrillType(
              "teach",
              "Teach mistakes",
              SettingGroup.of(TakeRecorder.AGREED),
              Teaching::new,
              new TeachingScreen())
          .offering(MenuOffer.Place.MAIN, 41, Teaching::offer)
          .offering(MenuOffer.Place.DRILLS, 91, Teaching::offer);

  private record Step(Shape shape, Diagram diagram, @Nullable String mistake) {}

  private final DrillContext context;
  private final TakeRecorder recorder;
  private Goal goal;
  private List<Step> steps;
  private int step;
  private int beforeTap;
  private @Nullable String refusal;
  private Set<Led> leds = Set.of();
  private double litAt;

  Teaching(DrillContext context) {
    this.context = context;
    recorder = new TakeRecorder(context);
    goal = Goal.of(context.settings().get(ChordCheck.TARGET), context.settings());
    steps = stepsTo(goal);
  }

  private static List<Step> stepsTo(Goal goal) {
    Diagram usual = goal.diagram();
    if (usual == null) {
      return List.of();
    }
    Shape right = Shape.parse(usual.shape());
    Fretboard fretboard = goal.fretboard();
    List<Step> steps = new ArrayList<>(List.of(new Step(right, usual, null)));
    List<Shape> syllabus = Syllabus.of(right, fretboard);
    for (Shape mistake : syllabus.subList(1, syllabus.size())) {
      Judgement judged = Verdicts.judge(right, mistake, fretboard, Leniency.NONE);
      Diagram diagram =
          Diagram.of(
              ChordLibrary.fingering(mistake), fretboard.tuning(), goal.hand(), judged.faults());
      String finding =
          judged.faults().size() == 1
              ? Advice.behind(judged, fretboard.tuning()).finding()
              : "Play the marked strings as drawn";
      steps.add(new Step(mistake, diagram, finding));
    }
    return steps;
  }

  /** Only where the takes are of use: to a paper's engine, or as audio. */
  private static Optional<MenuItem> offer(DrillContext context) {
    if (context.settings().get(GuitarAndJudging.CHORD_ENGINE) == ChordEngine.LEARNT
        && !context.settings().get(TakeRecorder.AGREED)) {
      return Optional.empty();
    }
    Target target = context.settings().get(ChordCheck.TARGET);
    String chord =
        ChordLibrary.nameOf(target, GuitarAndJudging.fretboard(context.settings()))
            .map(ChordName::toString)
            .orElse(target.toString());
    return Optional.of(MenuItem.of(TYPE.title() + ": " + chord, () -> context.start(TYPE)));
  }

  @Override
  public void tick() {
    recorder.tick();
    Target target = context.settings().get(ChordCheck.TARGET);
    if (!goal.isFor(target, context.settings())) {
      goal = Goal.of(target, context.settings());
      steps = stepsTo(goal);
      goTo(0);
    }
  }

  @Override
  public void heard(Event event) {
    Shape shape = target();
    if (event instanceof Motion motion) {
      recorder.finishAt(motion.time());
      leds = Set.of();
    } else if (event instanceof Stroke stroke && shape != null && takes() < Syllabus.TAKES) {
      Judgement judgement = stroke.judgement();
      if (judgement != null && judgement.target().equals(shape)) {
        refusal = keep(shape, judgement, stroke.imprint());
        leds = Set.of(refusal == null ? Led.GREEN : Led.AMBER);
        litAt = context.now();
        if (refusal == null) {
          recorder.begin(goal.fretboard(), steps.get(0).shape(), shape, stroke);
        }
      }
    }
  }

  /** Returns why not, if the take was not kept. A flaw is no reason: it may be a false one. */
  private @Nullable String keep(Shape shape, Judgement judgement, @Nullable Imprint imprint) {
    Doubt doubt = judgement.doubt();
    if (context.input().demo()) {
      return "Plug in a guitar";
    }
    if (judgement.verdict() == Verdict.WRONG) {
      return "Check your fingers";
    }
    if (doubt != null && doubt != Doubt.UNCLEAR) {
      return "Not kept: " + Words.of(doubt).replace('-', ' ');
    }
    if (imprint == null) {
      return "Let it ring longer";
    }
    boolean kept = context.taught().add(new TaughtTake(goal.fretboard(), shape, imprint));
    return kept ? null : "Full: forget a shape";
  }

  @Override
  public void stomped(Stomp stomp) {
    beforeTap = step;
    goTo(step + (stomp.foot() == Stomp.Foot.RIGHT ? 1 : -1));
  }

  @Override
  public boolean tapsOnPress(Stomp.Foot foot) {
    return true;
  }

  @Override
  public void untap() {
    goTo(beforeTap);
  }

  @Override
  public void pause() {
    recorder.finish();
  }

  @Override
  public void stop() {
    recorder.finish();
  }

  @Override
  public List<MenuItem> options() {
    return List.of(
        MenuItem.of("Done teaching", () -> context.start(ChordCheck.TYPE)),
        MenuItem.of("Redo these takes", this::redo));
  }

  private void redo() {
    Shape shape = target();
    if (shape != null) {
      context.taught().forget(goal.fretboard(), shape);
      goTo(step);
    }
  }

  private void goTo(int wanted) {
    step = Math.floorMod(wanted, Math.max(1, steps.size()));
    refusal = null;
    leds = Set.of();
  }

  private int takes() {
    Shape shape = target();
    return shape == null
        ? 0
        : (int)
            context.taught().current().stream()
                .filter(t -> t.isOf(goal.fretboard(), shape))
                .count();
  }

  /** The learnt judge keeps other chords out, since earlier takes cannot sway it. */
  @Override
  public ListenerSettings listening(ListenerSettings chosen) {
    return chosen.withChordEngine(ChordEngine.LEARNT).withImprints(true);
  }

  @Override
  public @Nullable Shape target() {
    return steps.isEmpty() ? null : steps.get(step).shape();
  }

  @Override
  public TeachingView view() {
    if (steps.isEmpty()) {
      return new TeachingView(
          goal.name(), null, null, 0, 0, 0, Syllabus.TAKES, false, "No shape is known", false);
    }
    Step shown = steps.get(step);
    List<Shape> syllabus = steps.stream().map(Step::shape).toList();
    boolean complete =
        !Syllabus.takesIfComplete(syllabus, goal.fretboard(), context.taught().current()).isEmpty();
    return new TeachingView(
        goal.name(),
        shown.diagram(),
        shown.mistake(),
        step + 1,
        steps.size(),
        takes(),
        Syllabus.TAKES,
        complete,
        refusal,
        recorder.isRecording());
  }

  @Override
  public Set<Led> leds() {
    return context.now() - litAt < Lights.LIT_SECONDS ? leds : Set.of();
  }

  @Override
  public Feet feet() {
    return Feet.taps("Back", "Next");
  }
}
