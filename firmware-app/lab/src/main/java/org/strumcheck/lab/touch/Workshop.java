package org.strumcheck.lab.touch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.DcBlocker;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.music.Pitch;
import org.strumcheck.lab.corpus.Corpus;
import org.strumcheck.lab.corpus.NoteBank;
import org.strumcheck.lab.corpus.Row;
import org.strumcheck.lab.corpus.Sample;
import org.strumcheck.lab.corpus.Signals;
import org.strumcheck.lab.scene.Alterations;
import org.strumcheck.lab.scene.ModelledBanks;
import org.strumcheck.lab.scene.Rig;
import org.strumcheck.lab.scene.SeededRandom;

/** The recordings that may be trained on, and the tools that make examples of them. */
final class Workshop {
  /** Where an example's sound starts, and how long it may last. */
  static final int START = Analysis.samples(0.25);

  static final int LENGTH = Analysis.samples(0.65);

  /** The steps up from a chord's root, in semitones, of a power chord and of barre chords. */
  private static final List<List<Integer>> CHORDS =
      List.of(
          List.of(0, 7),
          List.of(0, 7, 12),
          List.of(0, 7, 12, 15, 19),
          List.of(0, 7, 12, 16, 19, 24));

  final Corpus corpus;
  final SeededRandom random;
  final Alterations alter;
  final Rig rig;
  private final List<NoteBank> banks;
  private final Map<Row, Sample> samples = new HashMap<>();

  Workshop(Corpus corpus, long seed) {
    this.corpus = corpus;
    random = new SeededRandom(seed);
    alter = new Alterations(random);
    rig = new Rig(corpus, random);
    banks =
        new ArrayList<>(
            NoteBank.load(corpus, row -> row.trainable() && row.is("technique", "normal")));
    banks.add(ModelledBanks.strings(random));
  }

  List<Row> rows(String table, Predicate<Row> chosen) {
    return corpus.rows(table).stream().filter(chosen.and(Row::trainable)).toList();
  }

  List<NoteBank> banks(Predicate<NoteBank> chosen) {
    return banks.stream().filter(chosen).toList();
  }

  static boolean isBass(NoteBank bank) {
    return bank.kind().equals("bass");
  }

  static double hertz(double midi) {
    return Pitch.hertz(midi, Pitch.STANDARD_A4);
  }

  double anyPitch(NoteBank bank) {
    return isBass(bank) ? random.between(26, 60) : random.between(39, random.chance(0.6) ? 68 : 85);
  }

  float[] note(NoteBank bank, double midi) {
    return levelled(bank.note(midi, 2, LENGTH, random));
  }

  float[] chord(NoteBank guitar, double root) {
    float[] chord = new float[LENGTH];
    int gap = Analysis.samples(random.ratio(0.001, 0.012));
    List<Integer> steps = random.pick(CHORDS);
    boolean down = random.chance(0.7);
    for (int string = 0; string < steps.size(); string++) {
      int at = gap * (down ? string : steps.size() - 1 - string);
      Signals.add(chord, note(guitar, root + steps.get(string)), at, random.ratio(0.5, 1));
    }
    return levelled(chord);
  }

  /** A recording, moved by some semitones. */
  float[] played(Row row, double semitones) {
    Sample sample = samples.computeIfAbsent(row, r -> new Sample(corpus.audio(r)));
    return levelled(sample.transposed(semitones, LENGTH));
  }

  private static float[] levelled(float[] sound) {
    float[] whole = Arrays.copyOf(sound, LENGTH);
    Signals.scale(whole, 1 / Signals.peak(whole));
    return whole;
  }

  /** The sound from {@link #START} on, after silence. */
  static float[] staged(float[] sound) {
    float[] audio = new float[START + LENGTH];
    Signals.add(audio, sound, START, 1);
    return audio;
  }

  /** As the listener would hold it. */
  static SampleHistory heard(float[] audio) {
    SampleHistory history = new SampleHistory(audio.length + Analysis.RATE);
    DcBlocker blocker = new DcBlocker();
    for (float sample : audio) {
      history.add(blocker.next(sample));
    }
    return history;
  }

  /** Where the listener might put the start of a sound staged at {@link #START}. */
  long onset() {
    return (long) START + Analysis.samples(random.between(-0.008, 0.014));
  }
}
