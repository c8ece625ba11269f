package org.strumcheck.pedal.drill;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Judgement;
import org.strumcheck.engine.event.Motion;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.ChordLibrary;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Target;
import org.strumcheck.engine.music.Voicing;
import org.strumcheck.pedal.store.Setting;
import org.strumcheck.pedal.store.SettingGroup;

/** Strum one chord and see how it went. The feet step through first chords and their shapes. */
final class ChordCheck implements Drill {
  /** The chords that most courses begin with. */
  private static final List<String> FIRST_CHORDS =
      List.of("C", "G", "D", "A", "E", "Am", "Em", "Dm", "F", "A7", "D7", "E7", "G7", "B7", "Bm");

  /** Long enough to look down after a strum; a light left on would be read as a new answer. */
  static final double LIT_SECONDS = 2.5;

  static final Setting<Target> TARGET = Setting.parsed("target", Target.parse("C"), Target::parse);
  static final DrillType TYPE =
      new DrillType("chord-check", SettingGroup.of(TARGET), ChordCheck::new);

  private final DrillContext context;
  private Goal goal;
  private @Nullable Motion moving;
  private @Nullable Stroke last;
  private Set<Led> leds = Set.of();
  private double litAt;
  private int clean;
  private int judged;

  ChordCheck(DrillContext context) {
    this.context = context;
    goal = Goal.of(context.settings().get(TARGET), context.settings());
  }

  @Override
  public void tick() {
    Target target = context.settings().get(TARGET);
    if (!goal.isFor(target, context.settings())) {
      goal = Goal.of(target, context.settings());
      startOver();
    }
  }

  @Override
  public void heard(Event event) {
    if (event instanceof Motion motion) {
      // The verdict light goes out until this stroke is judged, so that two greens are two blinks.
      light(null, motion);
    } else if (event instanceof Stroke stroke) {
      Judgement given = stroke.judgement();
      if (given != null && given.target().equals(goal.target())) {
        last = stroke;
        judged += given.verdict() == Verdict.UNSURE ? 0 : 1;
        clean += given.verdict() == Verdict.CORRECT ? 1 : 0;
        light(given.verdict(), stroke.motion());
      }
    }
  }

  @Override
  public void stomped(Stomp stomp) {
    context.remember(TARGET, Target.parse(neighbour(stomp.foot() == Stomp.Foot.RIGHT ? 1 : -1)));
    tick();
  }

  @Override
  public List<MenuItem> options() {
    return List.of(
        MenuItem.of("Next shape", () -> context.remember(TARGET, nextShape())),
        MenuItem.of("Reset the count", this::startOver));
  }

  private void light(@Nullable Verdict verdict, Motion motion) {
    moving = motion;
    leds = Led.showing(verdict, motion.direction());
    litAt = context.now();
  }

  private void startOver() {
    moving = null;
    last = null;
    leds = Set.of();
    clean = 0;
    judged = 0;
  }

  /** From a chord outside the list, the feet enter it at either end. */
  private String neighbour(int step) {
    int here = FIRST_CHORDS.indexOf(goal.name());
    int there = here < 0 ? Math.min(step, 0) : here + step;
    return FIRST_CHORDS.get(Math.floorMod(there, FIRST_CHORDS.size()));
  }

  /** Goes round the chord's shapes. Its name, which allows any, stands for the first. */
  private Target nextShape() {
    ChordName chord = ChordLibrary.nameOf(goal.target(), goal.fretboard()).orElse(null);
    if (chord == null) {
      return goal.target();
    }
    List<Shape> shapes =
        ChordLibrary.voicings(chord, goal.fretboard()).stream().map(Voicing::shape).toList();
    int next = 1 + (goal.target() instanceof Shape shape ? shapes.indexOf(shape) : 0);
    return next > 0 && next < shapes.size() ? shapes.get(next) : chord;
  }

  @Override
  public Target target() {
    return goal.target();
  }

  @Override
  public ChordCheckView view() {
    // A motion that no stroke followed gives way to the last stroke when its light goes out.
    Motion motion = isLit() ? moving : last == null ? null : last.motion();
    Direction direction = motion == null ? null : motion.direction();
    Double confidence = motion == null ? null : motion.confidence();
    if (last == null) {
      return new ChordCheckView(
          goal.name(), goal.diagram(), direction, confidence, null, null, null, null, null, 0, 0);
    }
    Judgement judgement = Objects.requireNonNull(last.judgement());
    return new ChordCheckView(
        goal.name(),
        goal.diagramAfter(judgement),
        direction,
        confidence,
        last.sweep(),
        judgement.verdict(),
        judgement.doubt(),
        judgement.sentence(),
        last.chord(),
        clean,
        judged);
  }

  private boolean isLit() {
    return context.now() - litAt < LIT_SECONDS;
  }

  @Override
  public Set<Led> leds() {
    return isLit() ? leds : Set.of();
  }

  @Override
  public Feet feet() {
    return Feet.taps(neighbour(-1), neighbour(1));
  }
}
