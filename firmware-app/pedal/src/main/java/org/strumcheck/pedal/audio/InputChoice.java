package org.strumcheck.pedal.audio;

import java.io.File;
import java.nio.file.Path;
import java.util.Locale;

/**
 * What to listen to.
 *
 * @param name a file's path or an interface's name; empty for the other kinds
 * @param channel the input counted from 1, or {@link #LOUDEST_CHANNEL}
 */
public record InputChoice(Kind kind, String name, int channel) {
  public static final int LOUDEST_CHANNEL = 0;
  public static final int HIGHEST_CHANNEL = 32;
  public static final InputChoice AUTOMATIC = new InputChoice(Kind.AUTOMATIC, "", LOUDEST_CHANNEL);
  public static final InputChoice DEMO = new InputChoice(Kind.DEMO, "", LOUDEST_CHANNEL);

  /** The kinds of input. */
  public enum Kind {
    /** An interface if there is one; otherwise a Pi waits, and other computers play the demo. */
    AUTOMATIC,
    DEMO,
    /** A file, played once in real time. */
    FILE,
    DEVICE
  }

  public InputChoice {
    if (channel < LOUDEST_CHANNEL || channel > HIGHEST_CHANNEL) {
      throw new IllegalArgumentException(
          "The channel is 1 to " + HIGHEST_CHANNEL + ", or 0 for the loudest, not " + channel);
    }
    if ((kind == Kind.FILE || kind == Kind.DEVICE) && name.isBlank()) {
      throw new IllegalArgumentException("The input needs a name");
    }
  }

  public static InputChoice file(Path file) {
    return new InputChoice(Kind.FILE, file.toString(), LOUDEST_CHANNEL);
  }

  public static InputChoice device(String name) {
    return new InputChoice(Kind.DEVICE, name, LOUDEST_CHANNEL);
  }

  /**
   * Reads the command line's {@code auto}, {@code demo}, file or interface. Text from the page must
   * not come here, since it could then name any file.
   */
  public static InputChoice parse(String text) {
    String word = text.strip().toLowerCase(Locale.ROOT);
    if (word.equals("auto") || word.equals("automatic")) {
      return AUTOMATIC;
    }
    if (word.equals("demo")) {
      return DEMO;
    }
    boolean isFile = new File(text).isFile() || word.matches("\\.*/.*|.*\\.[a-z][a-z0-9]{2,3}");
    return isFile ? file(Path.of(text)) : device(text.strip());
  }

  public InputChoice withChannel(int channel) {
    return new InputChoice(kind, name, channel);
  }
}
