package org.strumcheck.pedal.drill.song;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Event;
import org.strumcheck.pedal.drill.framework.Feet;
import org.strumcheck.pedal.drill.framework.Led;
import org.strumcheck.pedal.drill.framework.Stomp;

/** One way to play the song on the stand. Its methods are those of a {@link Drill}. */
interface Way {
  void heard(Event event);

  void tick();

  boolean tapsOnPress();

  void tapped(Stomp.Foot foot);

  default void untap() {}

  void pause();

  void fromTheTop();

  /** The last round, while its result is in front of the player. */
  @Nullable Outcome showing();

  /** The step of the chord to play next, from 0. */
  int awaitedStep();

  ProgressionView view();

  Set<Led> leds();

  Feet feet();
}
