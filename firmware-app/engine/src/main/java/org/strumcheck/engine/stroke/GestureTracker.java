package org.strumcheck.engine.stroke;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.dsp.Peaks;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.net.Network;
import org.strumcheck.engine.net.StreamRunner;

/**
 * Finds where gestures start, 90 ms after the fact, and follows each to its last string. Telling a
 * slow sweep from two quick strokes, and a guitar from a kitchen, is left to the network.
 */
public final class GestureTracker {
  /** A start has to be the highest of the frames this near to it. */
  private static final int PEAK_REACH = 2;

  /** Log-odds. A false start that gets through is dropped later, when no strings are heard. */
  private static final float LEAST_START = -0.6f;

  /**
   * After a rest a faint start interrupts nothing, so it is worth a closer look: noise hides it.
   */
  private static final float LEAST_START_AFTER_REST = -2;

  private static final int REST = 50 * FrameFeatures.HOP;

  /** Sixteenths at 170 bpm are further apart than this. */
  private static final int SHORTEST_INTERVAL = 8 * FrameFeatures.HOP;

  private final FrameFeatures features = new FrameFeatures();
  private final StreamRunner network;
  private final Consumer<Gesture> starts;

  /** The latest cues, oldest first. The middle ones are those being decided on. */
  private final float[][] cues = new float[2 * PEAK_REACH + 1][Cue.COUNT];

  private @Nullable Gesture current;

  public GestureTracker(Network model, Consumer<Gesture> starts) {
    network = new StreamRunner(model.fedWith(FrameFeatures.VERSION));
    this.starts = starts;
    for (float[] frame : cues) {
      Arrays.fill(frame, -10);
    }
  }

  /** Call after every {@link FrameFeatures#HOP} samples. */
  public void advance(SampleHistory history) {
    float[] newest = cues[0];
    System.arraycopy(cues, 1, cues, 0, cues.length - 1);
    cues[cues.length - 1] = newest;
    System.arraycopy(network.step(features.next(history)), 0, newest, 0, Cue.COUNT);

    long at = history.end() - (long) (Cue.DELAY + PEAK_REACH) * FrameFeatures.HOP;
    Gesture gesture = current;
    boolean mayStart = gesture == null || at - gesture.start() >= SHORTEST_INTERVAL;
    boolean rested =
        gesture == null || at - gesture.lastString() >= REST || gesture.startOdds() < LEAST_START;
    if (mayStart && isPeak() && start(0) > (rested ? LEAST_START_AFTER_REST : LEAST_START)) {
      double offset = Peaks.offset(start(-1), start(0), start(1));
      current =
          new Gesture(
              Math.max(0, at + (int) (offset * FrameFeatures.HOP)), start(0), rested, newest);
      starts.accept(current);
    } else if (gesture != null && !(mayStart && isNearStart())) {
      gesture.follow(cues[PEAK_REACH], at);
    }
  }

  private boolean isPeak() {
    for (int away = 1; away <= PEAK_REACH; away++) {
      if (start(-away) > start(0) || start(away) > start(0)) {
        return false;
      }
    }
    return true;
  }

  /** The next gesture's first string must not count as this one's last. */
  private boolean isNearStart() {
    return Math.max(start(1), start(2)) > LEAST_START;
  }

  private float start(int framesLater) {
    return cues[PEAK_REACH + framesLater][Cue.START.column()];
  }
}
