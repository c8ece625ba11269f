package org.strumcheck.engine.music;

/** Text that is no pitch, tuning, shape or chord. The message is written for the player. */
public final class NotationException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;
  private static final int LONGEST_QUOTE = 40;

  NotationException(String text, String problem) {
    super('"' + shortened(text) + "\" " + problem);
  }

  private static String shortened(String text) {
    return text.length() <= LONGEST_QUOTE ? text : text.substring(0, LONGEST_QUOTE) + "...";
  }
}
