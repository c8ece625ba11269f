package org.strumcheck.pedal.drill.framework;

import java.util.List;
import org.strumcheck.engine.Focus;

/**
 * What one drill shows: an immutable record. Its components go to the page as JSON, and its screen
 * draws it on the OLED.
 */
public interface DrillView {

  /** What may leave the pedal, as JSON or as a picture of the OLED. */
  default DrillView withoutSecrets() {
    return this;
  }

  /** What the listener must attend to while this is shown. */
  default Focus focus() {
    return Focus.PLAYING;
  }

  /** Whether a computer that cannot keep up may stop listening for notes and modes. */
  default boolean needsOnlyStrokes() {
    return false;
  }

  /** How the playing went, in a line or two for someone who was not there. */
  default List<String> summary() {
    return List.of();
  }
}
