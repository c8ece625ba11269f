package org.strumcheck.pedal.drill.changes;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Judgement;
import org.strumcheck.engine.music.Target;
import org.strumcheck.pedal.drill.chord.Attempts;
import org.strumcheck.pedal.drill.chord.Goal;
import org.strumcheck.pedal.drill.framework.Drill;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.drill.framework.DrillType;
import org.strumcheck.pedal.drill.framework.Feet;
import org.strumcheck.pedal.drill.framework.Led;
import org.strumcheck.pedal.drill.framework.Lights;
import org.strumcheck.pedal.drill.framework.MenuItem;
import org.strumcheck.pedal.drill.framework.Stomp;
import org.strumcheck.pedal.store.SettingGroup;
import org.strumcheck.pedal.store.WeakSpots.Spot;

/** Takes the chords and changes that were missed most, and has each played a few times. */
public final class WeakSpotsDrill implements Drill {
  public static final DrillType TYPE =
      new DrillType(
              "weak-spots",
              "Weak spots",
              SettingGroup.of(),
              WeakSpotsDrill::new,
              new WeakSpotsScreen())
          .listedAt(40);

  /** Enough not to be luck, and few enough to get round five spots. */
  private static final int WANTED = 4;

  private final DrillContext context;
  private final Lights lights;
  private List<Spot> spots = List.of();
  private int index;
  private ChangeCount count = ChangeCount.NONE;

  /** Null when there is no spot in hand. */
  private @Nullable Alternation alternation;

  /** Whether the spot's own chord is awaited, rather than the one that its change leaves. */
  private boolean arriving;

  WeakSpotsDrill(DrillContext context) {
    this.context = context;
    lights = new Lights(context);
    startOver();
  }

  /** The list holds still for a round, though the history moves on. */
  private void startOver() {
    spots = context.weakSpots().spots();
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
    return new Attempts(Goal.of(Target.parse(chord), context.settings()));
  }

  @Override
  public void tick() {
    Goal goal = alternation == null ? null : alternation.awaited().goal();
    if (spots.isEmpty()) {
      startOver();
    } else if (goal != null && !goal.isFor(goal.target(), context.settings())) {
      begin(index);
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
      startOver();
    } else {
      begin(stomp.foot() == Stomp.Foot.RIGHT ? index + 1 : Math.max(0, index - 1));
    }
  }

  @Override
  public List<MenuItem> options() {
    return spots.isEmpty() ? List.of() : List.of(MenuItem.of("From the top", this::startOver));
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
        held == null ? null : held.view(held.goal().name(), null),
        awaited == null ? null : awaited.view(awaited.goal().name(), lights.motion()),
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
    return spots.isEmpty() ? Feet.taps("", "") : Feet.taps("Back", isDone() ? "Again" : "Skip");
  }
}
