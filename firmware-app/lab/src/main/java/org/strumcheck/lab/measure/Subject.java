package org.strumcheck.lab.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.Focus;
import org.strumcheck.engine.Listener;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.Target;
import org.strumcheck.engine.net.Models;
import org.strumcheck.lab.corpus.Corpus;
import org.strumcheck.lab.corpus.NoteBank;
import org.strumcheck.lab.corpus.Row;

/**
 * Models under test, with the recordings on which they may be tested.
 *
 * @param condition what the models have not heard of a take, for the figures' names
 */
public record Subject(Models models, Corpus corpus, Predicate<Row> tested, String condition) {

  /** A stroke counts as found if it starts this near to the truth, in seconds. */
  private static final double NEAR = 0.1;

  public List<Row> rows(String table) {
    return corpus.rows(table).stream().filter(tested).toList();
  }

  public List<NoteBank> guitars() {
    return NoteBank.load(corpus, tested.and(NoteBank::isGuitar));
  }

  /** Everything that a fresh listener hears in audio at the analysis rate. */
  public List<Event> events(float[] audio, ListenerSettings settings, @Nullable Target target) {
    List<Event> events = new ArrayList<>();
    Listener listener = new Listener(Analysis.RATE, settings, models, events::add);
    listener.setTarget(target);
    listener.hear(audio, 0, audio.length);
    listener.finish();
    return events;
  }

  /** Gives a fresh listener the audio in 10 ms blocks, and passes on each event with its moment. */
  void hear(float[] audio, ListenerSettings settings, Focus focus, ObjDoubleConsumer<Event> heard) {
    List<Event> events = new ArrayList<>();
    Listener listener = new Listener(Analysis.RATE, settings, models, events::add);
    listener.focusOn(focus);
    int block = Analysis.samples(0.01);
    for (int at = 0; at < audio.length; at += block) {
      listener.hear(audio, at, Math.min(block, audio.length - at));
      events.forEach(event -> heard.accept(event, listener.seconds()));
      events.clear();
    }
  }

  public List<Stroke> strokes(float[] audio, ListenerSettings settings, @Nullable Target target) {
    return events(audio, settings, target).stream()
        .filter(Stroke.class::isInstance)
        .map(Stroke.class::cast)
        .toList();
  }

  public List<Stroke> strokes(float[] audio, @Nullable Target target) {
    return strokes(audio, ListenerSettings.DEFAULTS, target);
  }

  public static Optional<Stroke> near(List<Stroke> strokes, double time) {
    return strokes.stream().filter(stroke -> Math.abs(stroke.time() - time) <= NEAR).findFirst();
  }

  public static Verdict verdict(Stroke stroke) {
    return stroke.judgement() == null ? Verdict.UNSURE : stroke.judgement().verdict();
  }

  /** Strokes in a few words each, for reading failures. */
  static String describe(List<Stroke> strokes) {
    return strokes.stream()
        .map(
            s ->
                String.format(
                    Locale.ROOT,
                    "%.2f-%.2f %s %s %s %s",
                    s.time(),
                    s.decidedAt(),
                    s.motion().direction(),
                    s.frets(),
                    s.chord(),
                    s.judgement() == null ? "" : verdict(s) + " " + s.judgement().sentence()))
        .toList()
        .toString();
  }
}
