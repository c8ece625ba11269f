package org.strumcheck.engine.mode;

import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Mode;

/** The classified frames that no chunk has taken yet, oldest first. They are reused. */
final class Frames {
  /** The paper's limit on YIN's aperiodicity, beyond which a frame has no pitch. */
  private static final double PERIODIC = 0.2;

  /** Below D2, a period is the one that two higher notes have in common. */
  private static final double LOWEST_NOTE = 37.5;

  /** What is kept of 50 ms. Only the paper's method sets a steady frame's mode and probability. */
  static final class Frame {
    double time;
    double levelDb;
    boolean audible;
    boolean steady;
    double midi;
    double aperiodicity;
    Mode mode = Mode.SILENCE;
    double probability;
    RecentGestures.@Nullable Attack attack;

    boolean isPeriodic() {
      return steady && aperiodicity < PERIODIC;
    }

    boolean hasNote() {
      return isPeriodic() && midi > LOWEST_NOTE;
    }

    void classify(Features features, FrameClassifier classifier) {
      double bass = classifier.likelihood(features, Mode.BASS);
      double chords = classifier.likelihood(features, Mode.CHORDS);
      double melody = classifier.likelihood(features, Mode.MELODY);
      double single = Math.max(bass, melody);
      mode = chords > single ? Mode.CHORDS : bass > melody ? Mode.BASS : Mode.MELODY;
      probability = Math.max(chords, single) / (bass + chords + melody);
    }
  }

  private final Frame[] ring;
  private int first;
  private int size;

  Frames(int capacity) {
    ring = new Frame[capacity];
    for (int i = 0; i < capacity; i++) {
      ring[i] = new Frame();
    }
  }

  /** Makes room for the newest frame, whose fields the caller sets. */
  Frame add() {
    if (size == ring.length) {
      drop(1);
    }
    return get(size++);
  }

  Frame get(int index) {
    return ring[(first + index) % ring.length];
  }

  int countBefore(double time) {
    int count = 0;
    while (count < size && get(count).time < time) {
      count++;
    }
    return count;
  }

  void drop(int count) {
    first = (first + count) % ring.length;
    size -= count;
  }
}
