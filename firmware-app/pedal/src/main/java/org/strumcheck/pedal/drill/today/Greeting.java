package org.strumcheck.pedal.drill.today;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.music.Target;
import org.strumcheck.pedal.drill.framework.Drill;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.drill.framework.Feet;
import org.strumcheck.pedal.drill.framework.Led;
import org.strumcheck.pedal.drill.framework.Stomp;
import org.strumcheck.pedal.store.Settings;

/** Offers Today over whatever drill the pedal woke up in. Doing anything else turns it down. */
final class Greeting implements Drill {
  private final DrillContext context;
  private final Drill covered;
  private final Runnable close;
  private final Settings settings;
  private final TodayView view;

  Greeting(DrillContext context, Drill covered, Runnable close) {
    this.context = context;
    this.covered = covered;
    this.close = close;
    settings = context.settings();
    view =
        new TodayView(
            TodayView.Phase.READY, Routine.of(context).items(), 0, List.of(), context.days(), 0);
  }

  @Override
  public void tick() {
    if (!settings.equals(context.settings())) {
      close.run();
    }
  }

  /** The strum that closes it is judged, so that a player who just plays is not kept waiting. */
  @Override
  public void heard(Event event) {
    if (event instanceof Stroke) {
      close.run();
      covered.heard(event);
    }
  }

  @Override
  public void stomped(Stomp stomp) {
    close.run();
    if (stomp.foot() == Stomp.Foot.RIGHT) {
      context.start(Today.TYPE);
    }
  }

  @Override
  public void act(String action, Map<String, String> arguments) {
    close.run();
    covered.act(action, arguments);
  }

  @Override
  public ListenerSettings listening(ListenerSettings chosen) {
    return covered.listening(chosen);
  }

  @Override
  public @Nullable Target target() {
    return covered.target();
  }

  @Override
  public TodayView view() {
    return view;
  }

  @Override
  public Set<Led> leds() {
    return Set.of();
  }

  @Override
  public Feet feet() {
    return Feet.taps("No", "Start");
  }
}
