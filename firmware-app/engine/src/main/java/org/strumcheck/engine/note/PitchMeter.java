package org.strumcheck.engine.note;

import java.util.function.Consumer;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.PitchReading;
import org.strumcheck.engine.music.Pitch;

/**
 * Live readings for a tuner. YIN names the pitch, but a stiff string's upper partials pull it
 * sharp, so the reading is the frequency of the lowest strong partial.
 */
final class PitchMeter {
  /** 25 readings a second. */
  private static final int EVERY = 4;

  /** Short enough to draw a vibrato. */
  private static final double SECONDS = 0.06;

  private static final int LEAST_PERIODS = 4;

  /** A partial with less of the level than this is at the mercy of hum and noise. */
  private static final double STRONG = 0.15;

  private static final int HIGHEST_PARTIAL = 3;

  /** Semitones that the fastest bend covers between two readings. */
  private static final double FASTEST = 1.2;

  private final SampleHistory history;
  private final Contour contour;
  private final PartialTracker partial;
  private final Consumer<Event> events;

  PitchMeter(SampleHistory history, Contour contour, Consumer<Event> events) {
    this.history = history;
    this.contour = contour;
    this.events = events;
    partial = new PartialTracker(history);
  }

  /** Call after each frame. {@code origin} is the time of position 0. */
  void advance(double a4, double origin) {
    long frame = contour.end() - 1;
    if (frame % EVERY != 0 || !contour.isFlat(frame - EVERY, EVERY + 1, FASTEST)) {
      return;
    }
    double rough = Pitch.hertz(contour.midi(frame - EVERY / 2), a4);
    double length = PartialTracker.periods(rough, LEAST_PERIODS, SECONDS);
    long centre = history.end() - (long) (0.625 * length);
    for (int number = 1; number <= HIGHEST_PARTIAL; number++) {
      partial.measure(centre, number * rough, length);
      double midi = Pitch.midiOf(partial.hertz() / number, a4);
      if (partial.level() > STRONG * contour.level(frame)
          && Math.abs(midi - contour.midi(frame)) < FASTEST) {
        double time = origin + Analysis.seconds(centre);
        events.accept(new PitchReading(time, midi, 1 - contour.aperiodicity(frame)));
        return;
      }
    }
  }
}
