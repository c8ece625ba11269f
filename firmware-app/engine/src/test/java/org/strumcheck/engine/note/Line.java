package org.strumcheck.engine.note;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.strumcheck.engine.Listener;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Note;
import org.strumcheck.engine.music.Instrument;
import org.strumcheck.engine.music.Pitch;

/** A line on one modelled stiff string whose pitch can move, after half a second of silence. */
final class Line {
  static final int RATE = 16_000;
  static final double LEAD = 0.5;
  private static final double STIFFNESS = 1e-4;

  float[] audio = new float[(int) (LEAD * RATE)];
  private final Random random = new Random(3);
  private ListenerSettings settings = ListenerSettings.DEFAULTS;
  private double oddLevel = 1;
  private double decay = 1;
  private double loudness = 1;

  Line on(Instrument instrument) {
    settings = settings.withInstrument(instrument);
    return this;
  }

  Line withOddPartialsAt(double level) {
    oddLevel = level;
    return this;
  }

  Line at(double level) {
    loudness = level;
    return this;
  }

  Line endless() {
    decay = 0;
    return this;
  }

  Line pick(double midi, double seconds) {
    return pick(seconds, t -> midi);
  }

  /** Picks a note whose pitch is a function of its age, and stops it at the end. */
  Line pick(double seconds, DoubleUnaryOperator midi) {
    int start = audio.length;
    int length = (int) (seconds * RATE);
    audio = Arrays.copyOf(audio, start + length);
    double phase = 0;
    for (int i = 0; i < length; i++) {
      double t = (double) i / RATE;
      double hertz = Pitch.hertz(midi.applyAsDouble(t), Pitch.STANDARD_A4);
      phase += 2 * Math.PI * hertz / RATE;
      double sum = 0.2 * random.nextGaussian() * Math.exp(-t / 0.004);
      for (int n = 1; n <= 12 && n * hertz < 6000; n++) {
        double stretch = Math.sqrt((1 + STIFFNESS * n * n) / (1 + STIFFNESS));
        double level = Math.sin(0.55 * n) / n * (n % 2 == 1 ? oddLevel : 1);
        sum += level * Math.exp(-decay * t * (0.8 + 0.3 * n)) * Math.sin(n * stretch * phase);
      }
      audio[start + i] = (float) (0.15 * loudness * sum * Math.min(1, (seconds - t) / 0.03));
    }
    return this;
  }

  List<Event> events(int block, boolean readings) {
    List<Event> events = new ArrayList<>();
    Listener listener = new Listener(RATE, settings, events::add);
    listener.sendPitchReadings(readings);
    for (int at = 0; at < audio.length; at += block) {
      listener.hear(audio, at, Math.min(block, audio.length - at));
    }
    listener.finish();
    return events;
  }

  <E extends Event> List<E> heard(Class<E> type) {
    return events(256, true).stream().filter(type::isInstance).map(type::cast).toList();
  }

  List<Note> notes() {
    return heard(Note.class);
  }
}
