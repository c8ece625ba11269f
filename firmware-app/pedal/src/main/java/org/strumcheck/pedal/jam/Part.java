package org.strumcheck.pedal.jam;

import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Mode;

/** What the looper can play. Melody is the player's alone. */
public enum Part {
  BASS,
  CHORDS;

  /** Where a bar in this mode is filed; null if it is not. */
  static @Nullable Part of(Mode mode) {
    return switch (mode) {
      case BASS -> BASS;
      case CHORDS, BOSSA -> CHORDS;
      case MELODY, SILENCE -> null;
    };
  }
}
