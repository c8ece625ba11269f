package org.strumcheck.engine.event;

import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A single note, sent when it has ended. A note reached by hammer-on, pull-off or slide is an event
 * of its own; a bent note stays one event.
 *
 * @param midi the nearest pitch to that at which it starts
 * @param cents how far above that pitch it starts, from -50 to 50
 * @param toneDb the harmonic-to-noise ratio; null if it was not measured
 * @param bend set with {@link Technique#BEND}
 * @param vibrato set with {@link Technique#VIBRATO}
 * @param bowing set on a violin only
 */
public record Note(
    double time,
    double seconds,
    int midi,
    double cents,
    Set<Technique> techniques,
    @Nullable Double toneDb,
    @Nullable Bend bend,
    @Nullable Vibrato vibrato,
    @Nullable Bowing bowing)
    implements Event {

  public Note {
    techniques = Collections.unmodifiableSet(new TreeSet<>(techniques));
  }

  public Note withTechniques(Set<Technique> others) {
    return new Note(time, seconds, midi, cents, others, toneDb, bend, vibrato, bowing);
  }

  /**
   * A string pushed sideways.
   *
   * @param cents from the unbent pitch to the top of the bend
   * @param released whether the pitch came back down while the note rang
   */
  public record Bend(double cents, boolean released) {}

  /**
   * A regular swing of the pitch.
   *
   * @param hertz swings a second
   * @param cents the depth, from trough to crest
   */
  public record Vibrato(double hertz, double cents) {}

  /** How cleanly the bow drew the note. */
  public enum Bowing {
    GOOD,
    FAIR,
    POOR
  }
}
