package org.strumcheck.pedal.jam;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.strumcheck.pedal.audio.timing.Sound;

/**
 * The bars that are due, as a sound. Each fades in just before its bar line as the last fades out,
 * and bars that were recorded in a row join up exactly. One thread adds, and another may render.
 */
final class Backing implements Sound {
  /** The bar that sounds and its two neighbours. */
  private static final int KEPT = 3;

  /** From one bar line to the next, in the stream's samples. */
  record Bar(long start, long end, Map<Part, Take> parts) {}

  private volatile List<Bar> bars = List.of();
  private volatile long silentFrom = Long.MAX_VALUE;
  private volatile float gain = 1;

  void add(Bar bar) {
    List<Bar> before = bars;
    bars =
        Stream.concat(before.stream().skip(before.size() < KEPT ? 0 : 1), Stream.of(bar)).toList();
  }

  void fadeOutBy(long position) {
    silentFrom = position;
  }

  void setLevel(double decibels) {
    gain = (float) Math.pow(10, decibels / 20);
  }

  List<Part> partsAt(long position) {
    return bars.stream()
        .filter(bar -> bar.start() <= position && position < bar.end())
        .flatMap(bar -> bar.parts().keySet().stream())
        .toList();
  }

  @Override
  public void addTo(float[] block, long from, int sampleRate) {
    int fade = Take.fade(sampleRate);
    float level = gain;
    for (Bar bar : bars) {
      long first = bar.start() - fade;
      long end = Math.min(bar.end(), silentFrom);
      for (Take take : bar.parts().values()) {
        for (long at = Math.max(first, from); at < Math.min(end, from + block.length); at++) {
          float envelope = (float) Math.min(fade, Math.min(at - first, end - at)) / fade;
          block[(int) (at - from)] += level * envelope * take.at((int) (at - first));
        }
      }
    }
  }
}
