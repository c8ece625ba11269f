package org.strumcheck.lab.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.strumcheck.engine.ChordEngine;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.ChordLibrary;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Pitch;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.TypicalMistakes;
import org.strumcheck.engine.paper.Candidates;
import org.strumcheck.engine.paper.ChordFeatures;
import org.strumcheck.engine.paper.ChordParameters;
import org.strumcheck.lab.corpus.NoteBank;
import org.strumcheck.lab.corpus.Row;
import org.strumcheck.lab.corpus.Signals;
import org.strumcheck.lab.measure.Subject;
import org.strumcheck.lab.paper.TeachingRules.Take;
import org.strumcheck.pedal.base.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Measures whether a player's own takes improve the verdicts, and under which rule. */
@Command(name = "teach", description = "Measures what teaching the pedal is worth.")
public final class TeachCommand implements Runnable {
  /** As many as the pedal asks for. */
  private static final int TAKES = 3;

  @Mixin private Bench bench = new Bench();

  private final Random random = new Random(1);
  private final Map<Shape, List<Shape>> candidates = new HashMap<>();
  private final Map<String, Table> tables = new LinkedHashMap<>();

  @Override
  public void run() {
    List<Subject> subjects = bench.subjects();
    for (Subject subject : subjects) {
      subject.guitars().forEach(guitar -> assembled(subject, guitar));
    }
    // No model has learnt from the real chords, so any will do.
    Subject subject = subjects.get(0);
    subject.corpus().rows("chords").stream()
        .collect(
            Collectors.groupingBy(row -> row.text("guitar"), TreeMap::new, Collectors.toList()))
        .values()
        .forEach(rows -> real(subject, rows));
    System.out.println(
        "Assembled: each guitar's note recordings are dealt alternately to teaching and testing, so"
            + " the two share none. Real: a chord's first takes teach its usual shape and the rest"
            + " are tested; the mistake is the chord with the most pitches in common. "
            + bench.whichModels()
            + "\n");
    tables.values().forEach(table -> System.out.println(table.markdown()));
  }

  private void assembled(Subject subject, NoteBank guitar) {
    List<Row> notes =
        subject.rows("notes").stream()
            .filter(row -> row.is("instrument", guitar.name()) && row.is("technique", "normal"))
            .sorted(Comparator.comparingInt(row -> row.integer("midi")))
            .toList();
    List<NoteBank> halves =
        Stream.generate(() -> new NoteBank(guitar.name(), guitar.kind())).limit(2).toList();
    for (int i = 0; i < notes.size(); i++) {
      halves.get(i % 2).add(notes.get(i).integer("midi"), subject.corpus().audio(notes.get(i)));
    }
    for (Shape target : TypicalMistakes.targets()) {
      List<ThesisCase> fingerings =
          ThesisCase.ALL.stream().filter(f -> f.target().equals(target)).toList();
      List<Take> taught = new ArrayList<>();
      for (ThesisCase fingering : fingerings) {
        for (int take = 0; take < TAKES; take++) {
          taught.add(
              new Take(
                  fingering.played(), clip(fingering.strum(halves.get(0), random), Signals.LEAD)));
        }
      }
      fingerings.forEach(
          f -> test("Assembled", subject, f, f.strum(halves.get(1), random), taught));
    }
  }

  private void real(Subject subject, List<Row> rows) {
    Map<Shape, List<float[]>> takes = new LinkedHashMap<>();
    for (Row row : rows) {
      ChordLibrary.usualVoicing(ChordName.parse(row.text("chord")), Fretboard.STANDARD)
          .ifPresent(
              usual ->
                  takes
                      .computeIfAbsent(usual.shape(), unused -> new ArrayList<>())
                      .add(Signals.staged(subject.corpus().audio(row), Signals.LEAD, random)));
    }
    Map<Shape, List<Take>> lessons = new HashMap<>();
    takes.forEach(
        (shape, all) -> {
          List<Take> taught = new ArrayList<>();
          for (float[] audio : all.subList(0, taughtOf(all))) {
            first(subject, audio, shape)
                .ifPresent(s -> taught.add(new Take(shape, clip(audio, s.time()))));
          }
          lessons.put(shape, taught);
        });
    String source = rows.get(0).text("guitar").replaceFirst("-.*", "");
    takes.forEach(
        (played, all) -> {
          Shape other = closest(played, takes.keySet());
          List<Take> taught =
              Stream.of(played, other)
                  .flatMap(s -> lessons.getOrDefault(s, List.of()).stream())
                  .toList();
          for (float[] audio : all.subList(taughtOf(all), all.size())) {
            test("Real, " + source, subject, new ThesisCase(played, played), audio, taught);
            test("Real, " + source, subject, new ThesisCase(other, played), audio, taught);
          }
        });
  }

  private static int taughtOf(List<float[]> takes) {
    return Math.min(TAKES, takes.size() - 1);
  }

  private static Shape closest(Shape shape, Set<Shape> shapes) {
    List<Pitch> own = Fretboard.STANDARD.pitches(shape);
    return shapes.stream()
        .filter(other -> !other.equals(shape))
        .max(
            Comparator.comparingLong(
                other -> Fretboard.STANDARD.pitches(other).stream().filter(own::contains).count()))
        .orElseThrow(() -> new IllegalArgumentException("A guitar needs takes of two chords"));
  }

  /** A stroke that the tracker misses is left out: teaching cannot change that. */
  private void test(
      String audioKind, Subject subject, ThesisCase fingering, float[] audio, List<Take> all) {
    Shape target = fingering.target();
    Stroke stroke = first(subject, audio, target).orElse(null);
    List<Take> shapeOnly = all.stream().filter(take -> take.played().equals(target)).toList();
    if (stroke == null || shapeOnly.isEmpty()) {
      return;
    }
    float[] clip = clip(audio, stroke.time());
    List<Shape> offered =
        candidates.computeIfAbsent(target, t -> Candidates.of(t, Fretboard.STANDARD));
    Table table =
        tables.computeIfAbsent(audioKind, kind -> new Table(kind + ", %", "Engine and rule"));
    boolean right = fingering.played().equals(target);
    for (boolean withMistakes : List.of(false, true)) {
      List<Take> taught = withMistakes ? all : shapeOnly;
      String column =
          (withMistakes ? "Mistakes taught too: " : "Shape taught: ")
              + (right ? "right passes" : "mistake caught");
      BiConsumer<String, Verdict> tally =
          (row, verdict) ->
              table.count(
                  row, column, verdict != Verdict.UNSURE && right == (verdict == Verdict.CORRECT));
      TeachingRules.learnt(stroke, target, clip, taught)
          .forEach((rule, v) -> tally.accept("Learnt, " + rule, v));
      for (ChordEngine engine : List.of(ChordEngine.PAPER_PHAT, ChordEngine.PAPER_LPC)) {
        TeachingRules.paper(
                engine == ChordEngine.PAPER_LPC ? ChordParameters.LPC : ChordParameters.PHAT,
                clip,
                offered,
                taught)
            .forEach(
                (rule, heard) ->
                    tally.accept(
                        Words.of(engine) + ", " + rule, TeachingRules.verdict(target, heard)));
      }
    }
  }

  /** The first stroke that has pitches and leaves the paper its half second. */
  private static Optional<Stroke> first(Subject subject, float[] audio, Shape target) {
    return subject.strokes(audio, target).stream()
        .filter(
            s ->
                s.frets() != null
                    && Analysis.samples(s.time() + ChordFeatures.CLIP_SECONDS) <= audio.length)
        .findFirst();
  }

  private static float[] clip(float[] audio, double onset) {
    return Bench.clip(audio, onset, onset + ChordFeatures.CLIP_SECONDS);
  }
}
