package org.strumcheck.pedal.drill.strum;

import org.strumcheck.pedal.drill.framework.DrillView;

/**
 * The latency calibration.
 *
 * @param done the clicks that have sounded, of {@code clicks}
 * @param latencyMillis the setting as it stands
 */
public record CalibrationView(Stage stage, int done, int clicks, int latencyMillis, String sentence)
    implements DrillView {
  /** How far it has got. */
  public enum Stage {
    READY,
    /** For the click to come back by itself. */
    LISTENING,
    PLAY_ALONG,
    DONE,
    FAILED
  }
}
