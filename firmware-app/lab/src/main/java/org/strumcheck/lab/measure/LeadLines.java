package org.strumcheck.lab.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import org.strumcheck.engine.Listener;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Note;
import org.strumcheck.engine.note.StrikeJudge;
import org.strumcheck.lab.corpus.Row;
import org.strumcheck.lab.corpus.Signals;
import org.strumcheck.lab.note.StrikeLessons;

/**
 * The notes of real lead lines against their labels. Double stops are strokes, and do not count.
 */
final class LeadLines {
  private static final double EARLY = 0.09;
  private static final double LATE = 0.07;

  /** Labels this near to each other are a double stop or a chord. */
  private static final double TOGETHER = 0.05;

  private LeadLines() {}

  /** Each style's lines are heard by a judge that was taught without any take of that style. */
  static void measureLeftOut(Subject subject, Figures figures) {
    StrikeLessons lessons = new StrikeLessons(subject.corpus(), subject.models());
    subject.rows("takes").stream()
        .filter(take -> take.trainable() && take.is("mode", "melody"))
        .filter(take -> !subject.corpus().labels(take, "notes").isEmpty())
        .collect(
            Collectors.groupingBy(
                take -> styleOf(take.text("file")), TreeMap::new, Collectors.toList()))
        .forEach(
            (style, takes) -> {
              StrikeJudge judge =
                  StrikeJudge.by(lessons.teach(origin -> !styleOf(origin).equals(style)));
              for (Row take : takes) {
                List<Row> labels = subject.corpus().labels(take, "notes");
                score("lines, left out", take, labels, heard(subject, take, judge), figures);
              }
            });
  }

  /**
   * The collection, and for GuitarSet the player and the style, with which a file's name starts.
   */
  private static String styleOf(String file) {
    return file.replaceFirst("^(takes/[a-z]+(-\\d+-[a-z]+)?).*", "$1");
  }

  private static List<Note> heard(Subject subject, Row take, StrikeJudge judge) {
    float[] played = subject.corpus().audio(take);
    float[] audio = Signals.staged(played, 0, new Random(played.length));
    List<Event> events = new ArrayList<>();
    Listener listener =
        new Listener(Analysis.RATE, ListenerSettings.DEFAULTS, subject.models(), events::add);
    listener.judgeStrikesWith(judge);
    listener.hear(audio, 0, audio.length);
    listener.finish();
    return events.stream().filter(Note.class::isInstance).map(Note.class::cast).toList();
  }

  /** F1 is the share of all labels and all answers that have a partner. */
  static void score(String group, Row take, List<Row> labels, List<Note> notes, Figures figures) {
    DoublePredicate single = awayFromDoubleStops(labels);
    List<Note> unmatched = new ArrayList<>(notes);
    unmatched.removeIf(note -> !single.test(note.time()));
    int answers = unmatched.size();
    int hits = 0;
    for (Row label : labels) {
      if (single.test(label.number("time"))) {
        Optional<Note> note = Notes.claim(unmatched, label.number("time"), EARLY, LATE);
        boolean hit = note.isPresent() && note.get().midi() == label.integer("midi");
        String story = Notes.story(take, label) + Notes.describe(note.stream().toList());
        figures.count(group + ": labelled notes found, of those struck alone", hit, story);
        figures.share(group + ": note F1", hit ? 1 : 0);
        hits += hit ? 1 : 0;
      }
    }
    for (int i = 0; i < answers; i++) {
      figures.share(group + ": found notes that are labelled", i < hits ? 1 : 0);
      figures.share(group + ": note F1", i < hits ? 1 : 0);
    }
  }

  private static DoublePredicate awayFromDoubleStops(List<Row> labels) {
    double[] times = labels.stream().mapToDouble(label -> label.number("time")).sorted().toArray();
    List<Double> together = new ArrayList<>();
    for (int i = 1; i < times.length; i++) {
      if (times[i] - times[i - 1] < TOGETHER) {
        together.addAll(List.of(times[i - 1], times[i]));
      }
    }
    return time -> together.stream().allMatch(stop -> Math.abs(time - stop) > TOGETHER);
  }
}
