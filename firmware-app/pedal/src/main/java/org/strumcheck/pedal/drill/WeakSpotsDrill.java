package org.strumcheck.pedal.drill;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.Target;
import org.strumcheck.pedal.store.SettingGroup;
import org.strumcheck.pedal.store.WeakSpots.Spot;

/** Takes the chords and changes that were missed most, and has each played cleanly a few times. */
final class WeakSpotsDrill implements Drill {
  static final DrillType TYPE = new DrillType("weak-spots", SettingGroup.of(), WeakSpotsDrill::new);

  /** Enough not to be luck, and few enough to get round five spots. */
  static final int CLEAN_WANTED = 4;

  private final DrillContext context;
  private List<Spot> spots = List.of();
  private int index;
  private int clean;

  /** Whether the goal is the spot's own chord, rather than the one that its change leaves. */
  private boolean arriving;

  /** Outlives the last spot, so that its green light does. */
  private @Nullable Attempts attempts;

  WeakSpotsDrill(DrillContext context) {
    this.context = context;
    startOver();
  }

  /** The list holds still for a round, though the history moves on. */
  private void startOver() {
    spots = context.weakSpots().spots();
    attempts = null;
    begin(0);
  }

  private void begin(int spot) {
    index = spot;
    clean = 0;
    if (!isDone()) {
      arriving = spots.get(index).from() == null;
      attempts = attempts == null ? new Attempts(context, goal()) : attempts.then(goal());
    }
  }

  private boolean isDone() {
    return index == spots.size();
  }

  private Goal goal() {
    Spot spot = spots.get(index);
    String name = arriving ? spot.chord() : Objects.requireNonNull(spot.from());
    return Goal.of(Target.parse(name), context.settings());
  }

  private @Nullable Attempts inHand() {
    return isDone() ? null : attempts;
  }

  @Override
  public void tick() {
    Attempts now = inHand();
    if (spots.isEmpty()) {
      startOver();
    } else if (now != null && !now.goal().isFor(now.goal().target(), context.settings())) {
      attempts = new Attempts(context, goal());
    }
  }

  @Override
  public void heard(Event event) {
    Attempts now = inHand();
    if (now == null || now.heard(event) != Verdict.CORRECT) {
      return;
    }
    clean += arriving ? 1 : 0;
    if (clean == CLEAN_WANTED) {
      begin(index + 1);
    } else if (spots.get(index).from() != null) {
      arriving = !arriving;
      attempts = now.then(goal());
    }
  }

  @Override
  public void stomped(Stomp stomp) {
    if (stomp.foot() == Stomp.Foot.RIGHT && isDone()) {
      startOver();
    } else {
      // A stomp is no change of chord, so the next stroke must not count as one.
      attempts = null;
      begin(stomp.foot() == Stomp.Foot.RIGHT ? index + 1 : Math.max(0, index - 1));
    }
  }

  @Override
  public List<MenuItem> options() {
    return spots.isEmpty() ? List.of() : List.of(MenuItem.of("From the top", this::startOver));
  }

  @Override
  public @Nullable Target target() {
    Attempts now = inHand();
    return now == null ? null : now.goal().target();
  }

  @Override
  public WeakSpotsView view() {
    Attempts now = inHand();
    return new WeakSpotsView(
        spots, index, now == null ? null : now.view(now.goal().name()), clean, CLEAN_WANTED);
  }

  @Override
  public Set<Led> leds() {
    return attempts == null ? Set.of() : attempts.leds();
  }

  @Override
  public Feet feet() {
    return spots.isEmpty() ? Feet.taps("", "") : Feet.taps("Back", isDone() ? "Again" : "Skip");
  }
}
