package org.strumcheck.pedal.drill.course;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Note;
import org.strumcheck.engine.event.OpenStrings;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.event.TunerReading;
import org.strumcheck.pedal.drill.framework.Drill;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.drill.framework.DrillType;
import org.strumcheck.pedal.drill.framework.DrillView;
import org.strumcheck.pedal.drill.framework.MenuItem;
import org.strumcheck.pedal.drill.framework.Stomp;
import org.strumcheck.pedal.store.Practice;

/** An ordinary drill, borrowed by a {@link Course} and run without the player's feet. */
public abstract class Exercise {
  /** What the drill sees of the pedal. */
  protected final DrillContext context;

  final String id;
  final Drill drill;
  private final List<Practice> practised = new ArrayList<>();
  private boolean played;
  private boolean paused;
  private double tickedAt;
  private double seconds;
  private double silence;

  /** Takes what the drill's own {@code begin} does. */
  protected Exercise(DrillContext pedal, Consumer<DrillContext> begin) {
    Loan loan = new Loan(pedal, practised::add);
    DrillType type = loan.setUp(begin);
    context = loan;
    id = type.id();
    drill = type.start().apply(loan);
  }

  protected Exercise(DrillContext pedal, String id, Drill drill) {
    context = pedal;
    this.id = id;
    this.drill = drill;
  }

  /** Comes after each tick and event, with what the drill then shows. */
  protected void watch(DrillView view) {}

  /** Those of the drill's options that leave the exercise what it is. */
  protected List<MenuItem> options() {
    return List.of();
  }

  protected final void tap(Stomp.Foot foot) {
    drill.stomped(new Stomp(foot, Stomp.Gesture.TAP, context.now()));
  }

  /** Since the first sound, without the time spent in the menu, the tuner or an example. */
  public final double seconds() {
    return seconds;
  }

  /** Since the last sound, on the same clock. */
  public final double silence() {
    return silence;
  }

  public final boolean isBegun() {
    return played;
  }

  protected final boolean isPaused() {
    return paused;
  }

  /** What the drill has told the history, of one kind. */
  public final <T extends Practice> List<T> practised(Class<T> kind) {
    return practised.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  final void start() {
    tickedAt = context.now();
  }

  final void tick() {
    double passed = paused ? 0 : context.now() - tickedAt;
    tickedAt = context.now();
    seconds += played ? passed : 0;
    silence += passed;
    drill.tick();
    watch(drill.view());
  }

  final void heard(Event event) {
    if (event instanceof Stroke
        || event instanceof Note
        || event instanceof TunerReading
        || event instanceof OpenStrings) {
      played = true;
      silence = 0;
    }
    drill.heard(event);
    watch(drill.view());
  }

  final void pause() {
    paused = true;
    drill.pause();
  }

  final void resume() {
    paused = false;
    silence = 0;
    drill.resume();
  }

  final void stop() {
    paused = true;
    drill.stop();
    watch(drill.view());
    context.audio().release();
  }
}
