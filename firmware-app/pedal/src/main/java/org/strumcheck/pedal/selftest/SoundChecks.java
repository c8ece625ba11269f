package org.strumcheck.pedal.selftest;

import static org.strumcheck.pedal.selftest.Finding.Grade.FAIL;
import static org.strumcheck.pedal.selftest.Finding.Grade.WARN;

import java.util.List;
import java.util.stream.IntStream;

/** Judges the level, noise and hum of a few seconds that hold a silence and a strum. */
final class SoundChecks {
  /** A fifth of a second holds whole cycles of both 50 and 60 Hz. */
  private static final int WINDOWS_PER_SECOND = 5;

  private static final int HARMONICS = 5;
  private static final long FAINT_DB = -36;
  private static final long NOISY_DB = -50;
  private static final long HUMMING_DB = -60;
  private static final double FULL_SCALE = 0.99;

  private SoundChecks() {}

  static List<Finding> of(float[] sound, int rate) {
    int window = rate / WINDOWS_PER_SECOND;
    int quietest = 0;
    double noise = Double.POSITIVE_INFINITY;
    for (int from = 0; from + window <= sound.length; from += window) {
      double level = deviation(sound, from, window);
      if (level < noise) {
        noise = level;
        quietest = from;
      }
    }
    double peak =
        IntStream.range(0, sound.length).mapToDouble(i -> Math.abs(sound[i])).max().orElse(0);
    double fifty = hum(sound, quietest, window, 50.0 / rate);
    double sixty = hum(sound, quietest, window, 60.0 / rate);
    long hum = decibels(Math.max(fifty, sixty));
    return List.of(
        Finding.pass("Level", "Peak " + decibels(peak) + " dBFS")
            .unless(
                decibels(peak) < FAINT_DB,
                WARN,
                "Strum during the test. If you did, check the cable and the channel, and turn the gain up.")
            .unless(
                peak >= FULL_SCALE,
                FAIL,
                "It clips. Turn the gain down, or the guitar if the interface has no knob."),
        Finding.pass("Noise", decibels(noise) + " dBFS at the quietest")
            .unless(
                decibels(noise) > NOISY_DB,
                WARN,
                "Mute the strings as the test starts. If you did, switch effects off and try another cable."),
        Finding.pass(
                "Hum",
                hum
                    + " dBFS"
                    + (hum <= HUMMING_DB ? "" : fifty > sixty ? " at 50 Hz" : " at 60 Hz"))
            .unless(
                hum > HUMMING_DB,
                WARN,
                "Move away from power supplies, or try another pickup, cable or wall socket."));
  }

  /** About the mean, since a steady offset is not noise. */
  private static double deviation(float[] sound, int from, int length) {
    double sum = 0;
    double squares = 0;
    for (int i = from; i < from + length; i++) {
      sum += sound[i];
      squares += (double) sound[i] * sound[i];
    }
    return Math.sqrt(Math.max(0, squares / length - Math.pow(sum / length, 2)));
  }

  private static double hum(float[] sound, int from, int length, double cyclesPerSample) {
    double power = 0;
    for (int harmonic = 1; harmonic <= HARMONICS; harmonic++) {
      double real = 0;
      double imaginary = 0;
      for (int i = 0; i < length; i++) {
        double phase = 2 * Math.PI * harmonic * cyclesPerSample * i;
        real += sound[from + i] * Math.cos(phase);
        imaginary += sound[from + i] * Math.sin(phase);
      }
      power += 2 * (real * real + imaginary * imaginary);
    }
    return Math.sqrt(power) / length;
  }

  private static long decibels(double amplitude) {
    return Math.round(Math.max(-120, 20 * Math.log10(amplitude)));
  }
}
