package org.strumcheck.engine;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.dsp.PitchFrame;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Pick;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.music.Instrument;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.strings.PickFinder;
import org.strumcheck.engine.strings.StringSettings;
import org.strumcheck.engine.strings.TunerEar;

/** Runs the analysis that the {@link Focus} asks for, if any. */
final class Focused {
  private final SampleHistory history;
  private final Consumer<Event> events;
  private StringSettings settings = new StringSettings(List.of(), ListenerSettings.DEFAULTS.a4());
  private Focus focus = Focus.PLAYING;
  private @Nullable TunerEar tuner;
  private @Nullable PickFinder picks;

  Focused(SampleHistory history, Consumer<Event> events) {
    this.history = history;
    this.events = events;
  }

  void configure(ListenerSettings chosen) {
    List<Integer> strings =
        chosen.instrument() == Instrument.GUITAR ? Shape.LOW_TO_HIGH : List.of();
    settings =
        new StringSettings(
            strings.stream().map(string -> chosen.fretboard().pitch(string, 0)).toList(),
            chosen.a4());
  }

  void on(Focus wanted) {
    if (wanted != focus) {
      focus = wanted;
      tuner = focus == Focus.TUNING ? new TunerEar(history, events) : null;
      picks = focus == Focus.PICKING ? new PickFinder(history) : null;
    }
  }

  void heard(Event event) {
    if (tuner != null && event instanceof Stroke stroke) {
      tuner.heard(stroke, settings);
    }
  }

  /** Call every 10 ms. {@code origin} is the time of position 0. */
  void advance(PitchFrame frame, double origin) {
    if (tuner != null) {
      tuner.advance(frame, settings, origin);
    }
    Pick pick = picks == null ? null : picks.advance(settings, origin);
    if (pick != null) {
      events.accept(pick);
    }
  }
}
