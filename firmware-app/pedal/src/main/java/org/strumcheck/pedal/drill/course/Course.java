package org.strumcheck.pedal.drill.course;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.music.Target;
import org.strumcheck.pedal.drill.framework.Drill;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.drill.framework.DrillView;
import org.strumcheck.pedal.drill.framework.Example;
import org.strumcheck.pedal.drill.framework.Feet;
import org.strumcheck.pedal.drill.framework.Guide;
import org.strumcheck.pedal.drill.framework.Led;
import org.strumcheck.pedal.drill.framework.Lent;
import org.strumcheck.pedal.drill.framework.MenuItem;
import org.strumcheck.pedal.drill.framework.Stomp;
import org.strumcheck.pedal.drill.tuner.Tuner;

/**
 * A drill that leads the player through exercises, with cards of its own between them. During an
 * exercise the left foot asks to hear it.
 */
public abstract class Course implements Drill {
  protected final DrillContext context;
  private @Nullable Exercise exercise;
  private boolean paused;

  protected Course(DrillContext context) {
    this.context = context;
  }

  /** Comes at each tick while nothing covers the drill: the time to begin or end an exercise. */
  protected abstract void advance();

  /** What is shown between exercises. */
  protected abstract DrillView card();

  /** Asked only during an exercise. */
  protected abstract Guide guide();

  /** Any tap on a card, and a tap of the right switch during an exercise. */
  protected abstract void tapped(Stomp.Foot foot);

  protected abstract Feet cardFeet();

  protected abstract Set<Led> cardLeds();

  /** What the right foot does during an exercise. */
  protected abstract String rightTap();

  protected abstract List<MenuItem> ownOptions();

  /** What there is to hear while a card is shown. */
  protected @Nullable Example cardExample() {
    return null;
  }

  /**
   * The last exercise must have been ended before this one was made, since it lets go of the
   * output.
   */
  protected final void begin(Exercise next) {
    exercise = next;
    exercise.start();
    if (paused) {
      exercise.pause();
    }
  }

  protected final void end() {
    if (exercise != null) {
      exercise.stop();
      exercise = null;
    }
  }

  @Override
  public final void tick() {
    if (exercise != null) {
      exercise.tick();
    }
    if (!paused) {
      advance();
    }
  }

  @Override
  public final void heard(Event event) {
    if (exercise != null) {
      exercise.heard(event);
    }
  }

  @Override
  public final void stomped(Stomp stomp) {
    if (exercise != null && stomp.foot() == Stomp.Foot.LEFT) {
      context.playExample();
    } else {
      tapped(stomp.foot());
    }
  }

  @Override
  public final void act(String action, Map<String, String> arguments) {
    if (exercise == null) {
      Drill.super.act(action, arguments);
    } else {
      exercise.drill.act(action, arguments);
    }
  }

  @Override
  public final void pause() {
    paused = true;
    if (exercise != null) {
      exercise.pause();
    }
  }

  @Override
  public final void resume() {
    paused = false;
    if (exercise != null) {
      exercise.resume();
    }
  }

  /** The exercise stays on show, for a rehearsal's summary. */
  @Override
  public final void stop() {
    if (exercise != null) {
      exercise.stop();
    }
  }

  @Override
  public final List<MenuItem> options() {
    List<MenuItem> options = new ArrayList<>(exercise == null ? List.of() : exercise.options());
    options.addAll(ownOptions());
    return options;
  }

  @Override
  public final @Nullable Example example() {
    return exercise == null ? cardExample() : exercise.drill.example();
  }

  @Override
  public final ListenerSettings listening(ListenerSettings chosen) {
    return exercise == null ? chosen : exercise.drill.listening(chosen);
  }

  @Override
  public final @Nullable Lent lent() {
    return exercise == null ? null : new Lent(exercise.id, exercise.context.settings(), guide());
  }

  @Override
  public final @Nullable Target target() {
    return exercise == null ? null : exercise.drill.target();
  }

  @Override
  public final DrillView view() {
    return exercise == null ? card() : exercise.drill.view();
  }

  @Override
  public final Set<Led> leds() {
    return exercise == null ? cardLeds() : exercise.drill.leds();
  }

  @Override
  public final Feet feet() {
    if (exercise == null) {
      return cardFeet();
    }
    return Feet.taps(exercise.drill instanceof Tuner ? "" : "Hear", rightTap());
  }
}
