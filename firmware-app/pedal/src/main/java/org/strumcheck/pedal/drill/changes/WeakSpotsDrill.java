package org.strumcheck.pedal.drill.changes;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Judgement;
import org.strumcheck.engine.music.Target;
import org.strumcheck.pedal.drill.chord.Attempts;
import org.strumcheck.pedal.drill.chord.Goal;
import org.strumcheck.pedal.drill.framework.Drill;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.drill.framework.DrillType;
import org.strumcheck.pedal.drill.framework.Example;
import org.strumcheck.pedal.drill.framework.Feet;
import org.strumcheck.pedal.drill.framework.Led;
import org.strumcheck.pedal.drill.framework.Lights;
import org.strumcheck.pedal.drill.framework.MenuItem;
import org.strumcheck.pedal.drill.framework.Stomp;
import org.strumcheck.pedal.store.SettingGroup;
import org.strumcheck.pedal.store.WeakSpots.Spot;

/** Takes the chords and changes that were missed most, and has each played a few times. */
public final class WeakSpotsDrill implements Drill {
  private static final WeakSpotsScreen SCREEN = new WeakSpotsScreen();

  public static final DrillType TYPE =
      type("weak-spots", "Weak spots", SettingGroup.of(), HistoryAgenda::new).listedAt(40);

  /** Enough not to be luck, and few enough to get round five spots. */
  private static final int WANTED = 4;

  private final DrillContext context;
  private final Agenda agenda;
  private final Lights lights;
  private List<Spot> spots = List.of();
  private int index;
  private ChangeCount count = ChangeCount.NONE;

  /** Null when there is no spot in hand. */
  private @Nullable Alternation alternation;

  /** Whether the spot's own chord is awaited, rather than the one that its change leaves. */
  private boolean arriving;

  private WeakSpotsDrill(DrillContext context, Agenda agenda) {
    this.agenda = agenda;
    this.context = context;
    lights = new Lights(context);
    startOver();
  }

  /** This drill, over any list of spots. */
  public static DrillType type(
      String id, String title, SettingGroup settings, Function<DrillContext, Agenda> agenda) {
    return new DrillType(
        id, title, settings, context -> new WeakSpotsDrill(context, agenda.apply(context)), SCREEN);
  }

  /** The list holds still for a round, though the history moves on. */
  private void startOver() {
    spots = agenda.spots();
    begin(0);
  }

  private void begin(int spot) {
    index = spot;
    count = ChangeCount.NONE;
    alternation = null;
    if (!isDone()) {
      String from = spots.get(index).from();
      arriving = from == null;
      alternation =
          new Alternation(
              context, lights, attemptsAt(from == null ? spots.get(index).chord() : from));
    }
  }

  private boolean isDone() {
    return index == spots.size();
  }

  private Attempts attemptsAt(String chord) {
    return new Attempts(agenda.goal(chord));
  }

  @Override
  public void tick() {
    if (spots.isEmpty() || !agenda.isCurrent()) {
      startOver();
    }
  }

  @Override
  public void heard(Event event) {
    Alternation playing = alternation;
    Judgement reached = playing == null ? null : playing.heard(event);
    if (playing == null || reached == null) {
      return;
    }
    Spot spot = spots.get(index);
    count = arriving ? count.plus(spot.chord(), reached) : count;
    if (count.played() == WANTED) {
      moveOnFrom(playing);
    } else if (spot.from() != null) {
      arriving = !arriving;
      Attempts held = playing.held();
      playing.changeTo(held != null && count.played() > 0 ? held : attemptsAt(spot.chord()));
    }
  }

  /** The last spot's chord is still in hand, and strumming it on is no mistake. */
  private void moveOnFrom(Alternation finished) {
    begin(index + 1);
    Alternation next = alternation;
    if (next != null && !next.awaited().goal().equals(finished.awaited().goal())) {
      finished.changeTo(next.awaited());
      alternation = finished;
    }
  }

  @Override
  public void stomped(Stomp stomp) {
    if (stomp.foot() == Stomp.Foot.RIGHT && isDone()) {
      afterTheLast().action().run();
    } else {
      begin(stomp.foot() == Stomp.Foot.RIGHT ? index + 1 : Math.max(0, index - 1));
    }
  }

  @Override
  public List<MenuItem> options() {
    List<MenuItem> options = new ArrayList<>(agenda.wayBack().stream().toList());
    if (!spots.isEmpty()) {
      options.add(MenuItem.of("From the top", this::startOver));
    }
    return options;
  }

  private MenuItem afterTheLast() {
    return agenda.wayBack().orElse(MenuItem.of("Again", this::startOver));
  }

  @Override
  public ListenerSettings listening(ListenerSettings chosen) {
    return agenda.listening(chosen);
  }

  @Override
  public @Nullable Example example() {
    if (alternation == null) {
      return null;
    }
    Goal goal = alternation.awaited().goal();
    return Example.ofChords(
        agenda.nameOf(goal), List.of(goal.target()), goal.fretboard(), context.settings());
  }

  @Override
  public @Nullable Target target() {
    return alternation == null ? null : alternation.awaited().goal().target();
  }

  @Override
  public WeakSpotsView view() {
    Attempts held = alternation == null ? null : alternation.held();
    Attempts awaited = alternation == null ? null : alternation.awaited();
    return new WeakSpotsView(
        spots,
        index,
        held == null ? null : held.view(agenda.nameOf(held.goal()), null),
        awaited == null ? null : awaited.view(agenda.nameOf(awaited.goal()), lights.motion()),
        count.played(),
        count.clean(),
        count.flaws(),
        WANTED);
  }

  @Override
  public Set<Led> leds() {
    return lights.leds();
  }

  @Override
  public Feet feet() {
    return spots.isEmpty()
        ? Feet.taps("", "")
        : Feet.taps("Back", isDone() ? afterTheLast().label() : "Skip");
  }
}
