package org.strumcheck.lab.measure;

import static org.strumcheck.lab.corpus.Signals.LEAD;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.strumcheck.engine.Focus;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.Fft;
import org.strumcheck.engine.dsp.Peaks;
import org.strumcheck.engine.dsp.Windows;
import org.strumcheck.engine.event.OpenStrings;
import org.strumcheck.engine.event.TunerReading;
import org.strumcheck.engine.music.Capo;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Pitch;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Tuning;
import org.strumcheck.lab.corpus.NoteBank;
import org.strumcheck.lab.corpus.Signals;

/** The tuner on real notes put out of tune by resampling: alone, and assembled into strums. */
final class Tunings {
  private static final int LENGTH = Analysis.samples(2);
  private static final double FROM = 0.5;
  private static final double UNTIL = 1.6;
  private static final double FURTHEST_SEMITONES = 0.25;
  private static final int STRUMS = 3;

  /** No constant was chosen on the notes under this capo. */
  private static final Fretboard CAPO_7 = new Fretboard(Tuning.STANDARD, new Capo(7));

  private static final Map<String, Fretboard> FRETBOARDS =
      Map.of(
          "standard",
          Fretboard.STANDARD,
          "capo 7",
          CAPO_7,
          "DADGAD",
          new Fretboard(Tuning.parse("D2 A2 D3 G3 A3 D4"), Capo.NONE));

  /** A note with its true fractional pitch. */
  @SuppressWarnings("ArrayRecordComponent") // Too large to copy, and never compared.
  private record Plucked(float[] audio, double midi) {}

  private Tunings() {}

  static void measure(Subject subject, Figures figures) {
    for (NoteBank bank : subject.guitars()) {
      FRETBOARDS.forEach(
          (name, fretboard) -> {
            Random random = new Random((bank.name() + name).hashCode());
            for (int string : Shape.LOW_TO_HIGH) {
              Plucked note = pluck(bank, fretboard.pitch(string, 0), random);
              needle(subject, figures, "tuner, " + name, bank, note, new float[0], random);
              Plucked other = pluck(bank, fretboard.pitch(string % Shape.STRINGS + 1, 0), random);
              needle(subject, figures, "tuner, over another", bank, note, other.audio, random);
            }
            for (int strum = 0; strum < STRUMS; strum++) {
              strum(subject, figures, "tuner, " + name, bank, fretboard, 0, random);
            }
            int missed = 1 + random.nextInt(Shape.STRINGS);
            strum(subject, figures, "tuner", bank, fretboard, missed, random);
          });
    }
  }

  /** The truth is the stronger of the first two partials, over the whole time that is judged. */
  private static Plucked pluck(NoteBank bank, Pitch open, Random random) {
    double off = random.nextDouble(-FURTHEST_SEMITONES, FURTHEST_SEMITONES);
    float[] audio = new float[LENGTH];
    Signals.add(audio, bank.note(open.midi() + off, 0, LENGTH, random), 0, 1);
    Signals.scale(audio, 1 / Signals.peak(audio));
    Fft fft = new Fft(1 << 16);
    fft.transform(audio, Analysis.samples(FROM), Windows.hann(Analysis.samples(UNTIL - FROM)));
    float[] power = new float[fft.bins()];
    fft.power(power);
    double exact = open.hertz(Pitch.STANDARD_A4) * 2 * fft.bins() / Analysis.RATE;
    int peak = 0;
    int partial = 1;
    for (int number = 1; number <= 2; number++) {
      for (int bin = (int) (0.96 * number * exact); bin < 1.04 * number * exact; bin++) {
        if (peak == 0 || power[bin] > power[peak]) {
          peak = bin;
          partial = number;
        }
      }
    }
    double ratio = Peaks.bin(power, peak) / partial / exact;
    return new Plucked(audio, open.midi() + 12 * Math.log(ratio) / Math.log(2));
  }

  /** {@code ringing} is picked 0.6 s before the note, unless it is empty. */
  private static void needle(
      Subject subject,
      Figures figures,
      String name,
      NoteBank bank,
      Plucked note,
      float[] ringing,
      Random random) {
    double at = ringing.length == 0 ? 0 : 0.6;
    float[] mix = new float[Analysis.samples(at + UNTIL)];
    float[] earlier = ringing.clone();
    Signals.fadeOut(earlier, Analysis.samples(0.3));
    Signals.add(mix, earlier, 0, 1);
    Signals.add(mix, note.audio, Analysis.samples(at), 1);
    NavigableMap<Double, Double> shown = new TreeMap<>(Map.of(-9.0, Double.POSITIVE_INFINITY));
    subject.hear(
        Signals.staged(mix, LEAD, random),
        ListenerSettings.DEFAULTS,
        Focus.TUNING,
        (event, now) -> {
          if (event instanceof TunerReading reading) {
            shown.put(now - LEAD - at, 100 * (reading.midi() - note.midi));
          }
        });
    double[] errors =
        DoubleStream.iterate(FROM, t -> t < UNTIL, t -> t + 0.04)
            .map(t -> shown.floorEntry(t).getValue())
            .toArray();
    double median = StatUtils.percentile(errors, 50);
    double range = StatUtils.max(errors) - StatUtils.min(errors);
    String story =
        String.format(
            Locale.ROOT, "%s %.2f: %+.1f, range %.1f", bank.name(), note.midi, median, range);
    figures.count(name + ": needle within 2 cents", Math.abs(median) <= 2, story);
    figures.count(name + ": needle steady within 4 cents", range <= 4, story);
  }

  /** String {@code missed} is left out, unless it is 0. */
  private static void strum(
      Subject subject,
      Figures figures,
      String name,
      NoteBank bank,
      Fretboard fretboard,
      int missed,
      Random random) {
    float[] mix = new float[LENGTH];
    double gap = random.nextDouble(0.008, 0.04);
    Map<Integer, Double> truth = new HashMap<>();
    for (int string : Shape.LOW_TO_HIGH) {
      if (string != missed) {
        Pitch open = fretboard.pitch(string, 0);
        Plucked note = pluck(bank, open, random);
        int at = Analysis.samples((Shape.STRINGS - string) * gap);
        Signals.add(mix, note.audio, at, Signals.gain(random.nextDouble(-3, 3)));
        truth.put(string, 100 * (note.midi - open.midi()));
      }
    }
    Map<Integer, Double> read = new HashMap<>();
    subject.hear(
        Signals.staged(mix, LEAD, random),
        ListenerSettings.DEFAULTS.withFretboard(fretboard),
        Focus.TUNING,
        (event, now) -> {
          if (event instanceof OpenStrings strum) {
            read.clear();
            read.putAll(strum.cents());
          }
        });
    for (int string : missed == 0 ? Shape.LOW_TO_HIGH : List.of(missed)) {
      Double cents = read.get(string);
      String story = bank.name() + " string " + string + ": " + cents + " for " + truth.get(string);
      if (missed == 0) {
        boolean near = cents != null && Math.abs(cents - truth.getOrDefault(string, 0.0)) <= 4;
        figures.count(name + ": strummed within 4 cents", near, story);
      } else {
        figures.count(name + ": missed string left blank", cents == null, story);
      }
    }
  }
}
