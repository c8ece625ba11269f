package org.strumcheck.pedal.audio.timing;

import java.util.List;

/**
 * One tick of the metronome: a tone so smoothly shaped that it fills only a narrow band, far above
 * any fundamental of a guitar, where {@link ClickFilter} can take it out of the input again.
 *
 * @param time its peak, in the stream's seconds
 */
public record Click(double time, boolean accent) {
  /** Where the ear is keenest. */
  static final double HERTZ = 3500;

  /** From silence to silence; a third of it is loud. Shorter would need a wider filter. */
  static final double SECONDS = 0.024;

  /** The accent is louder and not higher, since a second pitch would need a second filter. */
  private static final double PLAIN_LEVEL = 0.4;

  /** Each click is placed by its own time, so that rounding never adds up to drift. */
  public static Sound track(List<Click> clicks) {
    List<Click> fixed = List.copyOf(clicks);
    return (block, from, sampleRate) ->
        fixed.forEach(
            click -> add(click.time, click.accent ? 1 : PLAIN_LEVEL, block, from, sampleRate));
  }

  static void add(double time, double level, float[] block, long from, int sampleRate) {
    long peak = Math.round(time * sampleRate);
    long half = (long) (SECONDS / 2 * sampleRate);
    long end = Math.min(peak + half, from + block.length);
    for (long at = Math.max(peak - half, from); at < end; at++) {
      double t = (double) (at - peak) / sampleRate;
      double envelope = Math.pow(Math.cos(Math.PI * t / SECONDS), 4) * level;
      block[(int) (at - from)] += (float) (envelope * Math.cos(2 * Math.PI * HERTZ * t));
    }
  }
}
