package org.strumcheck.pedal.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The last recording that was uploaded.
 *
 * @param progress from 0 to 1
 * @param seconds how much of it has been heard
 * @param events as {@code analyze --json} prints them; empty until the analysis has ended
 * @param error why it ended early. What came before is still in {@code events}
 */
record RecordingReport(
    Stage stage,
    String name,
    double progress,
    double seconds,
    List<ObjectNode> events,
    @Nullable String error) {

  enum Stage {
    NONE,
    RECEIVING,
    ANALYSING,
    DONE
  }

  static RecordingReport at(Stage stage, String name, double progress) {
    return new RecordingReport(stage, name, progress, 0, List.of(), null);
  }
}
