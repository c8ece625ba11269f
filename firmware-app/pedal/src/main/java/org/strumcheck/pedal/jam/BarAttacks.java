package org.strumcheck.pedal.jam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds where strings are struck in a bar, so that shifting can leave those moments in place. */
final class BarAttacks {
  private static final double FRAME_SECONDS = 0.005;

  /** A frame is held against the loudest of this many before it: two periods of the low E. */
  private static final int FRAMES_BEHIND = 5;

  /** 3 dB. */
  private static final double RISE = 2;

  /** The strings of one strum are one attack. */
  private static final double APART_SECONDS = 0.08;

  private BarAttacks() {}

  /**
   * Positions in order, ending with the sound's length. The listener hears a strum over ringing
   * strings, which hardly changes the level, but it reports a bar's last note too late.
   */
  static List<Integer> in(float[] sound, List<Integer> heard, int sampleRate) {
    double apart = APART_SECONDS * sampleRate;
    Stream<Integer> others =
        rises(sound, sampleRate).stream()
            .filter(rise -> heard.stream().allMatch(attack -> Math.abs(attack - rise) > apart));
    List<Integer> attacks = new ArrayList<>();
    int last = 0;
    for (int attack : Stream.concat(heard.stream(), others).sorted().toList()) {
      if (attack - last > apart && attack < sound.length) {
        attacks.add(attack);
        last = attack;
      }
    }
    attacks.add(sound.length);
    return attacks;
  }

  private static List<Integer> rises(float[] sound, int sampleRate) {
    int frame = (int) (FRAME_SECONDS * sampleRate);
    double[] energy = new double[sound.length / frame];
    for (int i = 1; i < energy.length * frame; i++) {
      // The slope favours the pick's noise over what still rings.
      double slope = sound[i] - sound[i - 1];
      energy[i / frame] += slope * slope;
    }
    return IntStream.range(FRAMES_BEHIND, energy.length)
        .filter(i -> energy[i] > RISE * loudest(energy, i - FRAMES_BEHIND))
        .mapToObj(i -> i * frame)
        .toList();
  }

  private static double loudest(double[] energy, int from) {
    return Arrays.stream(energy, from, from + FRAMES_BEHIND).max().orElse(0);
  }
}
