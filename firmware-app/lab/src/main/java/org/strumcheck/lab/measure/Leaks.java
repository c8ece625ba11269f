package org.strumcheck.lab.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jtransforms.fft.FloatFFT_1D;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.Resampler;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.lab.corpus.Row;
import org.strumcheck.lab.corpus.Signals;
import org.strumcheck.pedal.audio.timing.ClickFilter;
import org.strumcheck.pedal.audio.timing.Groove;
import org.strumcheck.pedal.base.Words;

/** The pedal's own click and drums, leaking into its input by cable or through a room. */
final class Leaks {
  /** An interface's rate, since the hi-hat lies above the analysed band. */
  private static final int RATE = 48_000;

  /** The leak's peak against the guitar's, in decibels. */
  private static final int[] LEVELS = {-12, 0};

  private static final double GUITAR_PEAK = 0.3;
  private static final int TAKE_SECONDS = 15;
  private static final int ALONE_SECONDS = 30;

  /** For a stroke to count as the same one with and without the leak. */
  private static final double SAME_SECONDS = 0.04;

  private Leaks() {}

  static void measure(Subject subject, Figures figures) {
    List<float[]> rooms = subject.corpus().rooms().stream().map(Leaks::atInterfaceRate).toList();
    List<Row> takes =
        subject.rows("takes").stream()
            .filter(take -> !subject.corpus().labels(take, "strokes").isEmpty())
            .filter(take -> take.is("mode", "chords") && !take.text("file").contains("phone"))
            .toList();
    for (int i = 0; i < takes.size(); i++) {
      underPlaying(subject, figures, takes.get(i), rooms.get(i % rooms.size()));
    }
    for (Groove groove : Groove.values()) {
      for (int i = 0; i < rooms.size(); i++) {
        float[] dry = render(groove, 0.5, 60.0 / (80 + 50 * i), ALONE_SECONDS * RATE);
        alone(subject, figures, groove, "cable", dry);
        alone(subject, figures, groove, "room", through(rooms.get(i), dry));
      }
    }
  }

  private static String name(Groove groove, String way) {
    return Words.of(groove) + " by " + way;
  }

  private static void alone(
      Subject subject, Figures figures, Groove groove, String way, float[] leak) {
    int heard = heard(subject, groove, mixed(hiss(leak.length), leak, 0)).size();
    figures.mean(name(groove, way) + ", no guitar: strokes a minute", heard * 60.0 / ALONE_SECONDS);
  }

  private static void underPlaying(Subject subject, Figures figures, Row take, float[] room) {
    float[] played = atInterfaceRate(subject.corpus().audio(take));
    float[] guitar = hiss(Math.min(played.length, TAKE_SECONDS * RATE));
    Signals.add(guitar, played, 0, GUITAR_PEAK / Signals.peak(played));
    List<Stroke> plain = strokes(subject, guitar);
    if (plain.size() < 2) {
      return;
    }
    // Some hits then fall on strokes, as in playing, and the rest between them.
    double beat = 2 * medianGap(plain);
    for (Groove groove : Groove.values()) {
      List<Stroke> filtered = heard(subject, groove, guitar.clone());
      compare(figures, Words.of(groove) + " not leaking", plain, filtered, guitar.length);
      float[] dry = render(groove, plain.get(0).time(), beat, guitar.length);
      for (Map.Entry<String, float[]> way :
          Map.of("cable", dry, "room", through(room, dry)).entrySet()) {
        for (int level : LEVELS) {
          String name = name(groove, way.getKey()) + " at " + level + " dB";
          List<Stroke> leaky = heard(subject, groove, mixed(guitar, way.getValue(), level));
          compare(figures, name, plain, leaky, guitar.length);
        }
      }
    }
  }

  private static double medianGap(List<Stroke> strokes) {
    double[] gaps =
        IntStream.range(1, strokes.size())
            .mapToDouble(i -> strokes.get(i).time() - strokes.get(i - 1).time())
            .toArray();
    return StatUtils.percentile(gaps, 50);
  }

  private static void compare(
      Figures figures, String name, List<Stroke> plain, List<Stroke> leaky, int samples) {
    List<Stroke> unmatched = new ArrayList<>(leaky);
    for (Stroke before : plain) {
      Optional<Stroke> after =
          unmatched.stream()
              .filter(stroke -> Math.abs(stroke.time() - before.time()) < SAME_SECONDS)
              .findFirst();
      figures.share(name + ": strokes lost", after.isPresent() ? 0 : 1);
      if (after.isPresent()) {
        unmatched.remove(after.get());
        boolean turned = after.get().motion().direction() != before.motion().direction();
        figures.share(name + ": directions changed", turned ? 1 : 0);
        boolean renamed = !Objects.equals(after.get().chord(), before.chord());
        figures.share(name + ": chord names changed", renamed ? 1 : 0);
      }
    }
    figures.mean(name + ": strokes added a minute", unmatched.size() * 60.0 * RATE / samples);
  }

  private static float[] render(Groove groove, double first, double beat, int samples) {
    float[] sound = new float[samples];
    for (double start = first; start * RATE < samples; start += 4 * beat) {
      groove.bar(start, 4 * beat, 4, 4, false).addTo(sound, 0, RATE);
    }
    return sound;
  }

  private static float[] through(float[] room, float[] dry) {
    int size = 2 * Integer.highestOneBit(dry.length + room.length);
    FloatFFT_1D fft = new FloatFFT_1D(size);
    float[] wet = Arrays.copyOf(dry, size);
    float[] response = Arrays.copyOf(room, size);
    fft.realForward(wet);
    fft.realForward(response);
    Signals.multiplySpectra(wet, response);
    fft.realInverse(wet, true);
    return Arrays.copyOf(wet, dry.length);
  }

  private static float[] mixed(float[] guitar, float[] leak, int decibels) {
    float[] mix = guitar.clone();
    Signals.add(mix, leak, 0, GUITAR_PEAK * Signals.gain(decibels) / Signals.peak(leak));
    return mix;
  }

  private static float[] hiss(int samples) {
    return Signals.staged(new float[samples], 0, new Random(1));
  }

  private static float[] atInterfaceRate(float[] audio) {
    return Resampler.convert(audio, Analysis.RATE, RATE);
  }

  /** As a drill in time hears it. Changes the input. */
  private static List<Stroke> heard(Subject subject, Groove groove, float[] input) {
    new ClickFilter(groove).pass(input, 0, input.length, 0, RATE);
    return strokes(subject, input);
  }

  private static List<Stroke> strokes(Subject subject, float[] input) {
    return subject.strokes(Resampler.convert(input, RATE, Analysis.RATE), null);
  }
}
