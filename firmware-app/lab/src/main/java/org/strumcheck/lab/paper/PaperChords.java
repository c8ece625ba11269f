package org.strumcheck.lab.paper;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.paper.ChordParameters;
import org.strumcheck.engine.paper.Distance;
import org.strumcheck.engine.paper.Whitening;
import org.strumcheck.lab.corpus.Corpus;
import org.strumcheck.lab.corpus.NoteBank;
import org.strumcheck.lab.corpus.Signals;
import org.strumcheck.lab.measure.Subject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Chapter 5 of Mazhar's thesis on chords assembled from single notes, with our judge beside it. */
@Command(name = "paper-chords", description = "Repeats the chord thesis's experiments.")
public final class PaperChords implements Runnable {
  private static final String OURS = "Ours";
  private static final String LPC = "LPC";
  private static final String PHAT = "PHAT-β";
  private static final List<Integer> WHITE_SNRS = List.of(-20, -15, -10, -5, 0, 5, 10, 15, 20);

  /** With seven other guitars, a fingering then has more references than the largest k. */
  private static final int TAKES = 3;

  @Mixin private Bench bench = new Bench();

  @Option(
      names = "--plot",
      defaultValue = "${sys:strumcheck.root:-.}/docs/images/noise.svg",
      description = "Default: docs/images/noise.svg.")
  private Path plot = Path.of("");

  @Option(
      names = "--every",
      paramLabel = "N",
      description = "Noise is added to every Nth chord (default: 5).")
  private int every = 5;

  private final Random random = new Random(1);
  private final List<ChordTrial> references = new ArrayList<>();
  private final List<ChordTrial> tests = new ArrayList<>();
  private final Map<String, ThesisDetector> best = new LinkedHashMap<>();

  @Override
  public void run() {
    if (every < 1) {
      throw new IllegalArgumentException("--every must be at least 1");
    }
    List<Subject> subjects = bench.subjects();
    subjects.forEach(this::assemble);
    best.put(LPC, new ThesisDetector(ChordParameters.LPC, references));
    best.put(PHAT, new ThesisDetector(ChordParameters.PHAT, references));
    System.out.println(
        "Assembled chords. The thesis's references come from the other guitars. It is told the"
            + " onset and chooses among the target's listed mistakes; ours finds the stroke and may"
            + " answer any fingering. "
            + bench.whichModels()
            + "\n");
    byGuitar();
    sweeps();
    noise(subjects.get(0).corpus());
  }

  private void assemble(Subject subject) {
    for (NoteBank bank : subject.guitars()) {
      // Seeded by guitar, so that the chords do not depend on how the guitars are dealt to folds.
      Random hand = new Random(bank.name().hashCode());
      String guitar = NoteBank.instrumentOf(bank.name());
      for (ThesisCase fingering : ThesisCase.ALL) {
        for (int take = 0; take < TAKES; take++) {
          references.add(
              new ChordTrial(
                  subject, guitar, fingering, fingering.strum(bank, hand), Signals.LEAD));
        }
        tests.add(references.get(references.size() - 1));
      }
    }
    tests.sort(Comparator.comparing(ChordTrial::guitar));
  }

  private void byGuitar() {
    Table table = new Table("Fingering named, % (tables 5.5 and 5.10)", "Guitar left out");
    for (ChordTrial trial : tests) {
      boolean right = trial.fingering().played().equals(trial.fingering().target());
      compare(
          trial,
          (method, named) -> {
            table.count("**All**", method, named);
            if (right) {
              table.count("**Right chords only**", method, named);
            }
            table.count(trial.guitar(), method, named);
          });
    }
    System.out.println(table.markdown());
  }

  private void compare(ChordTrial trial, BiConsumer<String, Boolean> outcomes) {
    best.forEach((name, detector) -> outcomes.accept(name, trial.isNamedBy(detector.hear(trial))));
    outcomes.accept(OURS, trial.heardByOurs().filter(s -> trial.isNamedBy(s.frets())).isPresent());
  }

  private void sweeps() {
    Map<String, ChordParameters> both =
        new TreeMap<>(Map.of(LPC, ChordParameters.LPC, PHAT, ChordParameters.PHAT));
    sweep(
        "f-max in Hz",
        both,
        List.of(500, 1000, 2000, 3000, 5000, 8000),
        (p, hz) -> p.withMaxHertz(hz));
    sweep(
        "DFT length",
        both,
        List.of(1024, 2048, 4096, 8192, 16_384, 32_768),
        ChordParameters::withDftLength);
    sweep(
        "LPC order",
        Map.of(LPC, ChordParameters.LPC),
        List.of(1, 3, 6, 12, 19, 30),
        (p, order) -> p.withWhitening(new Whitening.Lpc(order)));
    sweep(
        "β",
        Map.of(PHAT, ChordParameters.PHAT),
        List.of(0.0, 0.3, 0.5, 0.7, 0.9),
        (p, beta) -> p.withWhitening(new Whitening.Phat(beta)));
    Table table = new Table("Fingering named by k, %", "k");
    for (int k : List.of(1, 3, 5, 9, 13, 17)) {
      best.forEach(
          (name, detector) ->
              tests.forEach(t -> table.count("" + k, name, t.isNamedBy(detector.hear(t, k)))));
    }
    System.out.println(table.markdown());
    sweep("distance", both, List.of(Distance.values()), ChordParameters::withDistance);
  }

  /** Varies one parameter, with the others at the thesis's best. */
  private <T> void sweep(
      String name,
      Map<String, ChordParameters> methods,
      List<T> values,
      BiFunction<ChordParameters, T, ChordParameters> change) {
    Table table = new Table("Fingering named by " + name + ", %", name);
    for (T value : values) {
      String row = value.toString().toLowerCase(Locale.ROOT).replace('_', '-');
      methods.forEach(
          (method, parameters) -> {
            ThesisDetector detector =
                new ThesisDetector(change.apply(parameters, value), references);
            tests.forEach(trial -> table.count(row, method, trial.isNamedBy(detector.hear(trial))));
          });
    }
    System.out.println(table.markdown());
  }

  private void noise(Corpus corpus) {
    float[] hiss = new float[10 * Analysis.RATE];
    for (int i = 0; i < hiss.length; i++) {
      hiss[i] = (float) random.nextGaussian();
    }
    Table white =
        new Table("Fingering named in white noise, % (tables 5.15 and 5.16)", "SNR in dB");
    WHITE_SNRS.forEach(snr -> inNoise(white, snr.toString(), hiss, snr));
    System.out.println(white.markdown());
    Table everyday =
        new Table("Fingering named in everyday noise at 0 dB, % (tables 5.11 to 5.14)", "Noise");
    corpus.noisesByName().forEach((name, noise) -> inNoise(everyday, name, noise, 0));
    System.out.println(everyday.markdown());
    try {
      Files.writeString(plot, NoisePlot.svg(white, WHITE_SNRS, bench.plotNote()));
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + plot + ": " + e, e);
    }
    System.err.println("Wrote " + plot);
  }

  private void inNoise(Table table, String row, float[] noise, double snrDb) {
    for (int i = 0; i < tests.size(); i += every) {
      compare(
          tests.get(i).inNoise(noise, snrDb, random),
          (method, named) -> table.count(row, method, named));
    }
  }
}
