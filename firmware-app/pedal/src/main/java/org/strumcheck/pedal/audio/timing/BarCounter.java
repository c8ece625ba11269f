package org.strumcheck.pedal.audio.timing;

import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.Listener;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.mode.ModeTracker;

/**
 * Has a listener name the mode of each bar twice: in a chunk that ends short of the bar line, in
 * time to act on it there, and then in its usual chunk for the whole bar.
 */
public final class BarCounter {
  private final Listener listener;
  private final Consumer<Event> events;
  private @Nullable BarLines lines;
  private int announced;

  public BarCounter(Listener listener, Consumer<Event> events) {
    this.listener = listener;
    this.events = events;
  }

  /** Call on the listener's thread after each block. Null goes back to the usual chunks. */
  public void follow(@Nullable BarLines wanted) {
    if (!Objects.equals(wanted, lines)) {
      lines = wanted;
      announced = 0;
      listener.setModeChunks(
          wanted == null ? ModeTracker.USUAL_CHUNK : wanted.seconds(),
          wanted == null ? 0 : wanted.origin());
    }
    if (wanted != null) {
      int coming = wanted.barAt(listener.seconds() + wanted.lead());
      if (coming > announced) {
        announced = coming;
        events.accept(listener.modeSoFar());
      }
    }
  }
}
