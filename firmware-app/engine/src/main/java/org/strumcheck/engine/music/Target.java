package org.strumcheck.engine.music;

/**
 * What the player means to play: one exact {@link Shape}, or any voicing of a {@link ChordName}.
 */
public sealed interface Target permits Shape, ChordName {

  /** Reads a shape such as {@code x32010} or a name such as {@code F#m7}. */
  static Target parse(String text) {
    return text.strip().matches("(?s)[xX×0-9].*") ? Shape.parse(text) : ChordName.parse(text);
  }
}
