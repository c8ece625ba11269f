package org.strumcheck.pedal.base;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What is wrong with the pedal's optional parts just now. Any thread may call. */
public final class Problems {
  private static final Logger LOG = LoggerFactory.getLogger(Problems.class);

  private final Map<String, String> byPart = new ConcurrentSkipListMap<>();

  /** Records a sentence for the player. A part that keeps failing alike is logged only once. */
  public void report(String part, String sentence) {
    if (!sentence.equals(byPart.put(part, sentence))) {
      LOG.warn("{}", sentence);
    }
  }

  public void clear(String part) {
    byPart.remove(part);
  }

  public Map<String, String> current() {
    return new TreeMap<>(byPart);
  }

  /** The innermost cause, which libraries tend to bury under their own wrappers. */
  public static String causeOf(Throwable failure) {
    Throwable cause = failure.getCause();
    if (cause != null) {
      return causeOf(cause);
    }
    return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
  }
}
