package org.strumcheck.pedal.testing;

import java.util.ArrayList;
import java.util.List;

/** Finds clicks in an otherwise silent output. */
public final class Clicks {
  private static final int APART = 2000;

  private Clicks() {}

  /** The position of each one's highest sample. */
  public static List<Integer> peaks(float[] samples) {
    List<Integer> peaks = new ArrayList<>();
    for (int i = 0; i < samples.length; i++) {
      int last = peaks.size() - 1;
      if (samples[i] < 0.02) {
        continue;
      }
      if (last < 0 || i - peaks.get(last) > APART) {
        peaks.add(i);
      } else if (samples[i] > samples[peaks.get(last)]) {
        peaks.set(last, i);
      }
    }
    return peaks;
  }
}
