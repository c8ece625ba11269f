package org.strumcheck.pedal.drill.chord;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.DeadString;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Fault;
import org.strumcheck.engine.event.Pick;
import org.strumcheck.engine.music.ChordLibrary;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Target;
import org.strumcheck.pedal.drill.framework.Drill;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.drill.framework.DrillType;
import org.strumcheck.pedal.drill.framework.Example;
import org.strumcheck.pedal.drill.framework.Feet;
import org.strumcheck.pedal.drill.framework.Led;
import org.strumcheck.pedal.drill.framework.Lights;
import org.strumcheck.pedal.drill.framework.Stomp;
import org.strumcheck.pedal.store.Setting;
import org.strumcheck.pedal.store.SettingGroup;

/** Hold the chord check's chord and pick each string in turn, as a teacher would have you do. */
public final class StringCheck implements Drill {
  /** The shape that the player was holding. It counts only while it plays the target's name. */
  private static final Setting<Target> HELD =
      Setting.parsed("heldShape", Target.parse("x32010"), Target::parse);

  public static final DrillType TYPE =
      new DrillType(
              "string-check",
              "String by string",
              SettingGroup.of(HELD),
              StringCheck::new,
              new StringCheckScreen())
          .listedAt(15);

  private final DrillContext context;
  private Goal goal;
  private Shape shape;
  private PickedStrings strings;
  private double pickedAt = Double.NEGATIVE_INFINITY;

  private StringCheck(DrillContext context) {
    this.context = context;
    goal = Goal.of(context.settings().get(ChordCheck.TARGET), context.settings());
    shape = shapeFor(goal, context.settings().get(HELD));
    strings = new PickedStrings(shape, goal.fretboard());
  }

  /** Starts it on the chord check's target, in the shape that is drawn there. */
  static void begin(DrillContext context, @Nullable Diagram drawn) {
    if (drawn != null) {
      context.remember(HELD, Shape.parse(drawn.shape()));
    }
    context.start(TYPE);
  }

  private static Shape shapeFor(Goal goal, Target held) {
    if (goal.target() instanceof ChordName name
        && held instanceof Shape own
        && name.isVoicedBy(own, goal.fretboard())) {
      return own;
    }
    Diagram usual = goal.diagram();
    return usual == null ? Shape.SILENCE : Shape.parse(usual.shape());
  }

  @Override
  public void tick() {
    Target wanted = context.settings().get(ChordCheck.TARGET);
    if (!goal.isFor(wanted, context.settings())) {
      goal = Goal.of(wanted, context.settings());
      shape = shapeFor(goal, context.settings().get(HELD));
      strings = new PickedStrings(shape, goal.fretboard());
    }
  }

  @Override
  public void heard(Event event) {
    strings.heard(event);
    if (event instanceof Pick || event instanceof DeadString) {
      pickedAt = context.now();
    }
  }

  @Override
  public void stomped(Stomp stomp) {
    if (stomp.foot() == Stomp.Foot.LEFT) {
      strings = new PickedStrings(shape, goal.fretboard());
    } else {
      context.start(ChordCheck.TYPE);
    }
  }

  @Override
  public @Nullable Target target() {
    return null;
  }

  @Override
  public @Nullable Example example() {
    return Example.ofChords(goal.name(), List.of(shape), goal.fretboard(), context.settings());
  }

  @Override
  public StringCheckView view() {
    List<StringMark> marks = strings.marks();
    List<Fault> faults =
        marks.stream()
            .filter(mark -> mark.needsMending() && mark.kind() != StringMark.Kind.BUZZING)
            .map(StringCheck::asFault)
            .toList();
    StringMark due = strings.due();
    return new StringCheckView(
        goal.name(),
        marks.isEmpty() ? null : goal.diagramOf(shape, faults),
        marks,
        due == null ? null : due.string(),
        due == null || !due.needsMending()
            ? null
            : Mending.of(due, ChordLibrary.fingering(shape), goal.fretboard().tuning()));
  }

  private static Fault asFault(StringMark mark) {
    Fault.Kind kind = mark.fret() == null ? Fault.Kind.MUTED : Fault.Kind.WRONG_FRET;
    return new Fault(mark.string(), kind, mark.fret());
  }

  @Override
  public Set<Led> leds() {
    StringMark latest = strings.latest();
    if (latest == null || context.now() - pickedAt > Lights.LIT_SECONDS) {
      return Set.of();
    }
    return switch (latest.kind()) {
      case WAITING, BUZZING -> Set.of(); // Buzz is experimental.
      case RINGING -> Set.of(Led.GREEN);
      case DEAD -> Set.of(Led.AMBER);
      case WRONG_FRET -> Set.of(Led.RED);
    };
  }

  @Override
  public Feet feet() {
    return Feet.taps("Again", "Strum");
  }
}
