package org.strumcheck.lab.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.music.Instrument;
import org.strumcheck.engine.paper.DirectionEstimator;
import org.strumcheck.engine.paper.DirectionMethod;
import org.strumcheck.engine.paper.LinearModel;
import org.strumcheck.lab.corpus.NoteBank;
import org.strumcheck.lab.corpus.Row;
import org.strumcheck.lab.corpus.Signals;
import org.strumcheck.lab.measure.Strumming;
import org.strumcheck.lab.measure.Subject;
import org.strumcheck.pedal.base.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Tables 1 to 3 of Barbancho and others, with our estimator beside them, and real strumming. */
@Command(name = "paper-strokes", description = "Repeats the stroke paper's tables.")
public final class PaperStrokes implements Runnable {
  private static final String OURS = "Ours";

  /** Each of the 14 shapes in both directions, four times to learn from and twice to test. */
  private static final int LEARNT_CHORDS = 112;

  private static final int TESTED_CHORDS = 56;

  private record Source(Subject subject, NoteBank bank, List<Arpeggio> lessons) {
    Instrument instrument() {
      return bank.isGuitar()
          ? Instrument.GUITAR
          : Instrument.valueOf(bank.kind().toUpperCase(Locale.ROOT));
    }

    String name() {
      return NoteBank.instrumentOf(bank.name());
    }
  }

  @Mixin private Bench bench = new Bench();

  private final Table fisher =
      new Table("Table 1. Direction right with Fisher's discriminant, %", "Stroke");
  private final Table svm = new Table("Table 2. Direction right with a linear SVM, %", "Stroke");
  private final Table errors =
      new Table("Table 3. Error in note count and mean delay, %", "Stroke");
  private final Table real =
      new Table("Real strumming: direction right, % of the labelled strokes found", "Takes");

  @Override
  public void run() {
    List<Subject> subjects = bench.subjects();
    List<Source> sources = new ArrayList<>();
    for (Subject subject : subjects) {
      for (NoteBank bank :
          NoteBank.load(subject.corpus(), subject.tested().and(row -> !row.is("kind", "bass")))) {
        Random random = new Random(bank.name().hashCode());
        sources.add(new Source(subject, bank, Arpeggio.assemble(bank, LEARNT_CHORDS, random)));
      }
    }
    sources.sort(Comparator.comparing(Source::instrument));
    System.out.println(
        "Tables 1 to 3: assembled chords, 11 to 55 ms between notes. Down is low to high, which the"
            + " paper calls up. Its classifiers learn from the other instruments of the kind or,"
            + " where there is only one, from other chords of the same notes. Unsure counts as wrong. "
            + bench.whichModels()
            + "\n");
    sources.forEach(source -> test(source, lessonsFor(source, sources)));
    Stream.of(fisher, svm, errors).map(Table::markdown).forEach(System.out::println);
    for (Subject subject : subjects) {
      subject.rows("takes").stream()
          .filter(take -> take.is("mode", "chords"))
          .forEach(take -> strumming(subject, take));
    }
    System.out.println(real.markdown());
  }

  private static List<Arpeggio> lessonsFor(Source tested, List<Source> sources) {
    List<Arpeggio> others =
        sources.stream()
            .filter(s -> s.instrument() == tested.instrument() && !s.name().equals(tested.name()))
            .flatMap(source -> source.lessons().stream())
            .toList();
    return others.isEmpty() ? tested.lessons() : others;
  }

  private void test(Source source, List<Arpeggio> lessons) {
    Random random = new Random(source.bank().name().hashCode() + 1L);
    List<Arpeggio> chords = Arpeggio.assemble(source.bank(), TESTED_CHORDS, random);
    for (Arpeggio.Features kind : Arpeggio.Features.values()) {
      double[][] down = features(lessons, Direction.DOWN, kind);
      double[][] up = features(lessons, Direction.UP, kind);
      classify(fisher, LinearClassifiers.fisher(down, up), kind, source, chords);
      classify(svm, LinearClassifiers.svm(down, up), kind, source, chords);
    }
    ListenerSettings settings = ListenerSettings.DEFAULTS.withInstrument(source.instrument());
    for (Arpeggio chord : chords) {
      Optional<Stroke> ours =
          Subject.near(source.subject().strokes(chord.audio(), settings, null), Signals.LEAD);
      boolean right = ours.filter(s -> s.motion().direction() == chord.direction()).isPresent();
      for (String row : rows(source, chord)) {
        fisher.count(row, OURS, right);
        svm.count(row, OURS, right);
        errors.add(row, "Count, paper", chord.countError(chord.features().noteCount()));
        errors.add(
            row, "Count, ours", chord.countError(ours.map(s -> s.sweep().noteCount()).orElse(0)));
        errors.add(row, "Delay, paper", chord.delayError(chord.features().notesPerSecond()));
        errors.add(
            row,
            "Delay, ours",
            chord.delayError(ours.map(s -> s.sweep().notesPerSecond()).orElse(null)));
      }
    }
  }

  private static double[][] features(
      List<Arpeggio> chords, Direction direction, Arpeggio.Features kind) {
    return chords.stream()
        .filter(c -> c.direction() == direction)
        .map(c -> c.of(kind))
        .toArray(double[][]::new);
  }

  private static void classify(
      Table table,
      LinearModel model,
      Arpeggio.Features kind,
      Source source,
      List<Arpeggio> chords) {
    for (Arpeggio chord : chords) {
      Direction said = model.score(chord.of(kind)) >= 0 ? Direction.DOWN : Direction.UP;
      rows(source, chord).forEach(row -> table.count(row, kind.title, said == chord.direction()));
    }
  }

  private static List<String> rows(Source source, Arpeggio chord) {
    String instrument = Words.of(source.instrument());
    return List.of("**" + instrument + "**", instrument + ", " + Words.of(chord.direction()));
  }

  /** The paper has no tracker, so its engines get the strokes that ours finds, as in the pedal. */
  private void strumming(Subject subject, Row take) {
    List<Row> labels =
        subject.corpus().labels(take, "strokes").stream()
            .filter(l -> !l.is("direction", ""))
            .toList();
    if (labels.isEmpty()) {
      return;
    }
    String row = take.text("source") + " " + take.text("input") + ", " + subject.condition();
    float[] audio = Signals.staged(subject.corpus().audio(take), 0, new Random(1));
    List<Stroke> strokes = subject.strokes(audio, null);
    List<Stroke> unmatched = new ArrayList<>(strokes);
    DirectionEstimator paper = new DirectionEstimator();
    for (Row label : labels) {
      Stroke stroke = Strumming.claim(unmatched, label.number("time")).orElse(null);
      if (stroke == null) {
        continue;
      }
      int next = strokes.indexOf(stroke) + 1;
      double end = stroke.time() + DirectionEstimator.CLIP_SECONDS;
      end = next < strokes.size() ? Math.min(end, strokes.get(next).time()) : end;
      float[] clip = Bench.clip(audio, stroke.time() - DirectionEstimator.LEAD_SECONDS, end);
      for (DirectionMethod method : DirectionTraining.METHODS) {
        Direction said = paper.estimate(clip, Instrument.GUITAR, method).direction();
        real.count(row, Words.of(method), label.is("direction", Words.of(said)));
      }
      real.count(row, OURS, label.is("direction", Words.of(stroke.motion().direction())));
    }
  }
}
