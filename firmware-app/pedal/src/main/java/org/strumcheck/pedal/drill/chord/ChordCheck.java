package org.strumcheck.pedal.drill.chord;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Judgement;
import org.strumcheck.engine.event.Motion;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.music.ChordLibrary;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Target;
import org.strumcheck.engine.music.Voicing;
import org.strumcheck.pedal.drill.framework.Drill;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.drill.framework.DrillType;
import org.strumcheck.pedal.drill.framework.Example;
import org.strumcheck.pedal.drill.framework.Feet;
import org.strumcheck.pedal.drill.framework.Led;
import org.strumcheck.pedal.drill.framework.Lights;
import org.strumcheck.pedal.drill.framework.MenuItem;
import org.strumcheck.pedal.drill.framework.MenuOffer;
import org.strumcheck.pedal.drill.framework.Stomp;
import org.strumcheck.pedal.store.LibraryStore;
import org.strumcheck.pedal.store.Setting;
import org.strumcheck.pedal.store.SettingGroup;

/** Strum one chord and see how it went. The feet step through first chords and their shapes. */
public final class ChordCheck implements Drill {
  /** The chords that most courses begin with. */
  private static final List<String> FIRST_CHORDS =
      List.of("C", "G", "D", "A", "E", "Am", "Em", "Dm", "F", "A7", "D7", "E7", "G7", "B7", "Bm");

  public static final Setting<Target> TARGET =
      Setting.parsed("target", Target.parse("C"), Target::parse);
  public static final DrillType TYPE =
      new DrillType(
              "chord-check",
              "Chord check",
              SettingGroup.of(TARGET),
              ChordCheck::new,
              new ChordCheckScreen())
          .listedAt(10)
          .offering(MenuOffer.Place.MAIN, 30, ChordCheck::savedShapes);

  /** Of the last five sure verdicts, this many amber ones bring the offer of a string check. */
  private static final int AMBER_HABIT = 3;

  private final DrillContext context;
  private Lights lights;
  private Attempts attempts;
  private Attempts beforeTap;

  ChordCheck(DrillContext context) {
    this.context = context;
    lights = new Lights(context);
    attempts = fresh();
    beforeTap = attempts;
  }

  private Attempts fresh() {
    return new Attempts(Goal.of(context.settings().get(TARGET), context.settings()));
  }

  /** Starts the drill on this target. */
  public static void begin(DrillContext context, Target target) {
    context.remember(TARGET, target);
    context.start(TYPE);
  }

  private static Optional<MenuItem> savedShapes(DrillContext context) {
    return MenuItem.ofSaved(
        "My shapes",
        context.library().all(LibraryStore.Kind.SHAPE),
        shape -> begin(context, Target.parse(shape.text())));
  }

  @Override
  public void tick() {
    if (!attempts.goal().isFor(context.settings().get(TARGET), context.settings())) {
      startAgain();
    }
  }

  private void startAgain() {
    lights = new Lights(context);
    attempts = fresh();
  }

  @Override
  public void heard(Event event) {
    if (event instanceof Motion motion) {
      lights.moved(motion);
    } else if (event instanceof Stroke stroke) {
      Judgement given = stroke.judgement();
      if (given != null && given.target().equals(target())) {
        attempts.take(stroke, given);
        lights.judged(stroke, given.verdict());
        context.record(attempts.goal().practice(null, given, stroke.time()));
      }
    }
  }

  @Override
  public boolean tapsOnPress(Stomp.Foot foot) {
    return foot == Stomp.Foot.LEFT || !offersStrings();
  }

  @Override
  public void stomped(Stomp stomp) {
    if (stomp.foot() == Stomp.Foot.RIGHT && offersStrings()) {
      checkStrings();
      return;
    }
    beforeTap = attempts;
    context.remember(TARGET, Target.parse(neighbour(stomp.foot() == Stomp.Foot.RIGHT ? 1 : -1)));
    tick();
  }

  @Override
  public void untap() {
    attempts = beforeTap;
    context.remember(TARGET, target());
  }

  @Override
  public List<MenuItem> options() {
    return List.of(
        MenuItem.of("Next shape", () -> context.remember(TARGET, nextShape())),
        MenuItem.of("Reset the count", this::startAgain),
        MenuItem.of(StringCheck.TYPE.title(), this::checkStrings));
  }

  @Override
  public void act(String action, Map<String, String> arguments) {
    if (action.equals("strings")) {
      checkStrings();
    } else {
      Drill.super.act(action, arguments);
    }
  }

  private boolean offersStrings() {
    return attempts.ambersOfLate() >= AMBER_HABIT;
  }

  private void checkStrings() {
    StringCheck.begin(context, view().diagram());
  }

  /** From a chord outside the list, the feet enter it at either end. */
  private String neighbour(int step) {
    int here = FIRST_CHORDS.indexOf(attempts.goal().name());
    int there = here < 0 ? Math.min(step, 0) : here + step;
    return FIRST_CHORDS.get(Math.floorMod(there, FIRST_CHORDS.size()));
  }

  /** Goes round the chord's shapes. Its name, which allows any, stands for the first. */
  private Target nextShape() {
    Goal goal = attempts.goal();
    ChordName chord = ChordLibrary.nameOf(goal.target(), goal.fretboard()).orElse(null);
    if (chord == null) {
      return goal.target();
    }
    List<Shape> shapes =
        ChordLibrary.voicings(chord, goal.fretboard()).stream()
            .map(Voicing::shape)
            .filter(shape -> chord.isVoicedBy(shape, goal.fretboard()))
            .toList();
    int next = 1 + (goal.target() instanceof Shape shape ? shapes.indexOf(shape) : 0);
    return next > 0 && next < shapes.size() ? shapes.get(next) : chord;
  }

  @Override
  public @Nullable Example example() {
    Goal goal = attempts.goal();
    // The diagram follows the shape that the player uses, and so should the sound.
    Diagram drawn = view().diagram();
    Target shown = drawn == null ? goal.target() : Shape.parse(drawn.shape());
    return Example.ofChords(goal.name(), List.of(shown), goal.fretboard(), context.settings());
  }

  @Override
  public Target target() {
    return attempts.goal().target();
  }

  @Override
  public ChordCheckView view() {
    return attempts.view(attempts.goal().name(), lights.motion());
  }

  @Override
  public Set<Led> leds() {
    return lights.leds();
  }

  @Override
  public Feet feet() {
    return Feet.taps(neighbour(-1), offersStrings() ? "Strings" : neighbour(1));
  }
}
