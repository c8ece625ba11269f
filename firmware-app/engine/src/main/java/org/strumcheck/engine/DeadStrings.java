package org.strumcheck.engine;

import java.util.ArrayDeque;
import java.util.EnumSet;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import org.strumcheck.engine.event.DeadString;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Note;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.event.Technique;

/**
 * Passes events on, and sees that each dead pluck is told once: as a word on the note or stroke
 * that it was also heard as, or else as a {@link DeadString}. Times are in seconds.
 */
final class DeadStrings implements Consumer<Event> {
  /** By now a note or a stroke that died at once has been sent. */
  private static final double WAIT = 0.5;

  private static final double SAME_PLUCK = 0.06;

  /** A stroke with this many pitches is a chord, however tightly it is muted. */
  private static final int CHORD = 3;

  private final Consumer<Event> events;
  private final Queue<Double> waiting = new ArrayDeque<>();
  private double lastSent = Double.NEGATIVE_INFINITY;
  private double lastHeard = Double.NEGATIVE_INFINITY;

  DeadStrings(Consumer<Event> events) {
    this.events = events;
  }

  void plucked(double time) {
    if (Math.abs(time - lastHeard) > SAME_PLUCK) {
      waiting.add(time);
    }
  }

  void advance(double now) {
    while (!waiting.isEmpty() && now - waiting.element() >= WAIT) {
      lastSent = waiting.remove();
      events.accept(new DeadString(lastSent));
    }
  }

  @Override
  public void accept(Event event) {
    if (event instanceof Stroke stroke) {
      boolean dead = claims(stroke) && stroke.sweep().noteCount() < CHORD;
      events.accept(dead ? stroke.withTechniques(Set.of(Technique.DEAD)) : stroke);
    } else if (!(event instanceof Note note)) {
      events.accept(event);
    } else if (Math.abs(note.time() - lastSent) > SAME_PLUCK) {
      // A later one would be another string's ringing, taken for the thud's pitch.
      events.accept(claims(note) ? deadened(note) : note);
    }
  }

  private boolean claims(Event event) {
    lastHeard = Math.max(lastHeard, event.time());
    return waiting.removeIf(time -> Math.abs(time - event.time()) <= SAME_PLUCK);
  }

  private static Note deadened(Note note) {
    Set<Technique> techniques = EnumSet.of(Technique.DEAD);
    techniques.addAll(note.techniques());
    techniques.removeAll(Set.of(Technique.PALM_MUTE, Technique.BUZZ, Technique.SLAP));
    return note.withTechniques(techniques);
  }
}
