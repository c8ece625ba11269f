package org.strumcheck.engine.tone;

import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.music.Instrument;

/** A note built partial by partial, after half a second of silence. */
final class Modelled {
  static final int START = Analysis.samples(0.5);

  final float[] audio = new float[START + ToneAnalyser.SPAN];
  private final double hertz;
  private final Random random = new Random(3);

  /** The amplitude is a function of the partial's number and the seconds since the attack. */
  Modelled(double hertz, int partials, DoubleBinaryOperator amplitude) {
    this.hertz = hertz;
    for (int n = 1; n <= partials; n++) {
      double phase = random.nextDouble(2 * Math.PI);
      for (int i = START; i < audio.length; i++) {
        double t = Analysis.seconds(i - START);
        double wave = Math.cos(2 * Math.PI * n * hertz * t + phase);
        audio[i] += (float) (0.1 * amplitude.applyAsDouble(n, t) * wave);
      }
    }
  }

  static Modelled bowed(double hertz) {
    return new Modelled(hertz, 10, (n, t) -> 1 / n);
  }

  /** Higher partials are weaker and die sooner. The fundamental loses this many dB a second. */
  static Modelled plucked(double hertz, double decay) {
    return new Modelled(hertz, 15, (n, t) -> gain(-(decay + 2 * n) * t) / (n * n));
  }

  static double gain(double decibels) {
    return Math.pow(10, decibels / 20);
  }

  /** Adds white noise between two positions, this far below a bowed note. */
  Modelled noise(double decibels, int from, int to) {
    double level = 0.088 * gain(-decibels);
    for (int i = from; i < Math.min(to, audio.length); i++) {
      audio[i] += (float) (level * random.nextGaussian());
    }
    return this;
  }

  /** The string meets a fret once a period, ever more lightly. */
  Modelled rattling() {
    for (double t = 0; t < 0.4; t += 1 / hertz) {
      int at = START + Analysis.samples(t);
      noise(8 + 40 * t, at, at + 16);
    }
    return this;
  }

  Modelled noisy(double decibels) {
    return noise(decibels, START, audio.length);
  }

  Modelled inRoom(double decibels) {
    return noise(decibels, 0, audio.length);
  }

  SampleHistory history() {
    SampleHistory history = new SampleHistory(audio.length);
    for (float sample : audio) {
      history.add(sample);
    }
    return history;
  }

  Tone on(Instrument instrument) {
    return heardBy(new ToneAnalyser(), instrument);
  }

  Tone heardBy(ToneAnalyser analyser, Instrument instrument) {
    return analyser.note(history(), START, audio.length, hertz, instrument);
  }

  Tone byThePaperOn(Instrument instrument) {
    ToneAnalyser analyser = new ToneAnalyser();
    analyser.followPaper(true);
    return heardBy(analyser, instrument);
  }
}
