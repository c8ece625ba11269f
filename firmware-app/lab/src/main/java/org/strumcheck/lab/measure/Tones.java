package org.strumcheck.lab.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.strumcheck.engine.Listener;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.ToneEngine;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.event.DeadString;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Note;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.event.Technique;
import org.strumcheck.engine.music.Instrument;
import org.strumcheck.engine.net.Classifier;
import org.strumcheck.engine.tone.Touch;
import org.strumcheck.lab.corpus.NoteBank;
import org.strumcheck.lab.corpus.Row;
import org.strumcheck.lab.corpus.Signals;
import org.strumcheck.lab.touch.Lessons;

/** The words for touch in real recordings, and their absence from plain ones. */
final class Tones {
  private static final int FOLDS = 4;
  private static final int GAP = Analysis.samples(0.5);

  /** Touch is read from a note's start, so the rest of a recording need not be heard. */
  private static final int OF_A_NOTE = Analysis.RATE;

  private static final int EARLIER_NOTES = 4;
  private static final int OF_A_TAKE = 12 * Analysis.RATE;
  private static final Set<Technique> TIMBRES =
      Set.of(
          Technique.PALM_MUTE,
          Technique.BUZZ,
          Technique.SLAP,
          Technique.DEAD,
          Technique.SUSTAIN_PEDAL);

  private final Subject subject;
  private final Map<Touch, Classifier> classifiers;
  private final String prefix;
  private final Figures figures;
  private final Random random = new Random(1);

  private Tones(
      Subject subject, Map<Touch, Classifier> classifiers, String prefix, Figures figures) {
    this.subject = subject;
    this.classifiers = classifiers;
    this.prefix = prefix;
    this.figures = figures;
  }

  static void measure(Subject subject, Figures figures) {
    new Tones(subject, Touch.shipped(), "tone: ", figures).measure(row -> true);
  }

  /** Each instrument that may be trained on is heard by classifiers that were taught without it. */
  static void measureLeftOut(Subject subject, Figures figures) {
    Lessons lessons = Lessons.from(subject.corpus(), 1);
    // Those with clips come first, so that the few with dead notes fall into different folds.
    List<String> instruments =
        Stream.of("clips", "notes", "takes")
            .flatMap(table -> subject.corpus().rows(table).stream())
            .filter(Row::trainable)
            .sorted(Comparator.comparing(row -> !row.is("label", "dead-note")))
            .map(Lessons::instrumentOf)
            .distinct()
            .toList();
    for (int number = 0; number < FOLDS; number++) {
      int fold = number;
      Predicate<String> leftOut = name -> instruments.indexOf(name) % FOLDS == fold;
      Map<Touch, Classifier> taught = new EnumMap<>(Touch.shipped());
      taught.putAll(lessons.teach(leftOut.negate()));
      // With one violin and one piano to learn from, neither can be left out.
      new Tones(subject, taught, "touch, left out: ", figures)
          .measure(
              row ->
                  row.trainable()
                      && leftOut.test(Lessons.instrumentOf(row))
                      && !(row.text("kind").matches("violin|piano")
                          && row.is("technique", "normal")));
    }
  }

  private void measure(Predicate<Row> chosen) {
    subject.rows("clips").stream().filter(chosen).forEach(this::clip);
    subject.rows("notes").stream().filter(chosen).forEach(this::note);
    subject.rows("takes").stream().filter(chosen).forEach(this::take);
  }

  private void clip(Row clip) {
    Instrument played =
        clip.text("source").startsWith("bass") ? Instrument.BASS : Instrument.GUITAR;
    ListenerSettings settings = ListenerSettings.DEFAULTS.withInstrument(played);
    switch (clip.text("label")) {
      case "palm-mute" -> found("palm-muted power chords", clip, settings, Technique.PALM_MUTE);
      case "open" -> plain("open power chords", clip, settings);
      case "buzz" -> found("buzzing notes", clip, settings, Technique.BUZZ);
      case "clean" -> plain("clean notes beside the buzzing", clip, settings);
      case "muted" ->
          found("badly fretted notes", clip, settings, Technique.DEAD, Technique.PALM_MUTE);
      case "handling" -> handling(clip, settings);
      default -> dead(clip, settings);
    }
  }

  /** As loud as a pluck, over a string that still rings. */
  private void dead(Row clip, ListenerSettings settings) {
    found("dead notes", clip, settings, Technique.DEAD);
    float[] audio = afterANote(clip, random.nextDouble(-8, 0), 2 * GAP);
    figures.count(
        prefix + "dead notes over a ringing string found",
        timbres(heard(audio, settings)).contains(Technique.DEAD),
        clip.text("file"));
  }

  /** 12 to 24 dB below the note that has just been stopped. */
  private void handling(Row clip, ListenerSettings settings) {
    float[] audio = afterANote(clip, random.nextDouble(-24, -12), GAP * 2 / 3);
    List<String> dead =
        heard(audio, settings).stream()
            .filter(e -> of(e).contains(Technique.DEAD))
            .map(e -> e.getClass().getSimpleName())
            .toList();
    figures.count(
        prefix + "finger noise not called dead", dead.isEmpty(), clip.text("file") + dead);
  }

  /** A clip at a level against a note of its own instrument, which rings for so many samples. */
  private float[] afterANote(Row clip, double decibels, int rings) {
    List<Row> notes =
        subject.corpus().rows("notes").stream()
            .filter(row -> row.is("instrument", clip.text("source")))
            .toList();
    float[] audio = new float[2 * GAP];
    if (!notes.isEmpty()) {
      Row row = notes.get(random.nextInt(notes.size()));
      float[] note = Arrays.copyOf(subject.corpus().audio(row), rings);
      Signals.fadeOut(note, Analysis.samples(0.05));
      Signals.add(audio, note, 0, 1 / Signals.peak(note));
    }
    float[] sound = subject.corpus().audio(clip);
    Signals.add(audio, sound, GAP, Signals.gain(decibels) / Signals.peak(sound));
    return Signals.staged(audio, Signals.LEAD, random);
  }

  private void note(Row note) {
    ListenerSettings bass = ListenerSettings.DEFAULTS.withInstrument(Instrument.BASS);
    if (note.is("kind", "bass")) {
      afterPlainNotes(note, bass);
    }
    if (note.is("technique", "slap")) {
      found("slapped bass notes", note, bass, Technique.SLAP);
    } else if (note.is("technique", "muted")) {
      found("muted bass notes", note, bass, Technique.PALM_MUTE, Technique.DEAD);
    } else if (note.is("kind", "bass")) {
      plain("plain bass notes", note, bass);
    } else if (NoteBank.isGuitar(note) && note.is("technique", "normal")) {
      plain("plain guitar notes", note, ListenerSettings.DEFAULTS);
    } else if (note.text("kind").matches("piano|violin")) {
      held(note, note.text("instrument") + ", ", ToneEngine.LEARNT);
      held(note, note.text("instrument") + ", paper, ", ToneEngine.PAPER);
    }
  }

  /** As in practice: the listener has just heard other, plain notes of the same bass. */
  private void afterPlainNotes(Row note, ListenerSettings settings) {
    List<Row> plain =
        subject.corpus().rows("notes").stream()
            .filter(row -> row.is("instrument", note.text("instrument")) && !row.equals(note))
            .filter(row -> row.is("technique", "normal"))
            .toList();
    Random order = new Random(note.text("file").hashCode());
    float[] audio = new float[(EARLIER_NOTES + 1) * OF_A_NOTE];
    for (int i = 0; i <= EARLIER_NOTES; i++) {
      Row row = i == EARLIER_NOTES ? note : plain.get(order.nextInt(plain.size()));
      float[] sound = Arrays.copyOf(subject.corpus().audio(row), OF_A_NOTE - GAP / 4);
      Signals.fadeOut(sound, GAP / 8);
      Signals.add(audio, sound, i * OF_A_NOTE, 1 / Signals.peak(sound));
    }
    List<Event> events = heard(Signals.staged(audio, Signals.LEAD, order), settings);
    events.removeIf(event -> event.time() < Analysis.seconds(EARLIER_NOTES * OF_A_NOTE));
    Set<Technique> heard = timbres(events);
    boolean right =
        switch (note.text("technique")) {
          case "slap" -> heard.contains(Technique.SLAP);
          case "muted" -> heard.contains(Technique.PALM_MUTE) || heard.contains(Technique.DEAD);
          default -> heard.isEmpty();
        };
    String name = note.text("technique") + " bass notes right, after plain ones";
    figures.count(prefix + name, right, note.text("file") + heard);
  }

  private void held(Row note, String name, ToneEngine engine) {
    ListenerSettings settings = ListenerSettings.DEFAULTS.withToneEngine(engine);
    boolean normal = note.is("technique", "normal");
    if (note.is("kind", "violin")) {
      List<Event> events = heard(note, settings.withInstrument(Instrument.VIOLIN));
      Note first =
          events.stream()
              .filter(Note.class::isInstance)
              .map(Note.class::cast)
              .findFirst()
              .orElse(null);
      figures.count(
          prefix + name + (normal ? "bowing good" : "scratch not good"),
          first != null && (first.bowing() == Note.Bowing.GOOD) == normal,
          note.text("file") + " " + first);
    } else if (normal) {
      plain(name + "unpedalled", note, settings.withInstrument(Instrument.PIANO));
    } else {
      found(
          name + "pedal", note, settings.withInstrument(Instrument.PIANO), Technique.SUSTAIN_PEDAL);
    }
  }

  /** Takes have no labels for timbre, so these are rates of reports, and not of errors. */
  private void take(Row take) {
    float[] audio = staged(take, OF_A_TAKE);
    List<Event> events = heard(audio, ListenerSettings.DEFAULTS);
    for (Event event : events) {
      if (event instanceof Note || event instanceof Stroke) {
        String kind = event instanceof Note ? "notes" : "strokes";
        for (Technique timbre : List.of(Technique.PALM_MUTE, Technique.BUZZ, Technique.DEAD)) {
          figures.share(
              prefix + kind + " in takes called " + timbre, of(event).contains(timbre) ? 1 : 0);
        }
      }
    }
    double minutes = Analysis.seconds(audio.length) / 60;
    figures.mean(
        prefix + "dead strings a minute in takes",
        events.stream().filter(DeadString.class::isInstance).count() / minutes);
  }

  private void found(String name, Row row, ListenerSettings settings, Technique... wanted) {
    Set<Technique> heard = timbres(heard(row, settings));
    boolean found = Stream.of(wanted).anyMatch(heard::contains);
    figures.count(prefix + name + " found", found, row.text("file") + heard);
  }

  private void plain(String name, Row row, ListenerSettings settings) {
    Set<Technique> heard = timbres(heard(row, settings));
    figures.count(prefix + name + " left plain", heard.isEmpty(), row.text("file") + heard);
  }

  private static Set<Technique> timbres(List<Event> events) {
    Set<Technique> timbres = EnumSet.noneOf(Technique.class);
    events.forEach(event -> timbres.addAll(of(event)));
    timbres.retainAll(TIMBRES);
    return timbres;
  }

  private List<Event> heard(Row row, ListenerSettings settings) {
    boolean clip = !row.is("label", "");
    return heard(staged(row, clip ? OF_A_TAKE : OF_A_NOTE), settings);
  }

  private float[] staged(Row row, int longest) {
    float[] audio = subject.corpus().audio(row);
    return Signals.staged(
        Arrays.copyOf(audio, Math.min(audio.length, longest)), Signals.LEAD, random);
  }

  private List<Event> heard(float[] audio, ListenerSettings settings) {
    List<Event> events = new ArrayList<>();
    Listener listener = new Listener(Analysis.RATE, settings, subject.models(), events::add);
    listener.classifyTouchWith(classifiers);
    listener.hear(audio, 0, audio.length);
    listener.finish();
    return events;
  }

  private static Set<Technique> of(Event event) {
    if (event instanceof Note note) {
      return note.techniques();
    }
    if (event instanceof Stroke stroke) {
      return stroke.techniques();
    }
    return event instanceof DeadString ? Set.of(Technique.DEAD) : Set.of();
  }
}
