package org.strumcheck.pedal.panel;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.strumcheck.pedal.base.Problems;
import org.strumcheck.pedal.store.Settings;

/** Keeps one part going: reports its failure, tries it again, and follows changes of wiring. */
final class PartRunner {
  private static final Logger LOG = LoggerFactory.getLogger(PartRunner.class);

  /** A loose wire often comes back at once. Waits then double, since a part may never be fitted. */
  private static final double FIRST_RETRY_SECONDS = 0.5;

  private static final double SLOWEST_RETRY_SECONDS = 30;

  private final String name;
  private final Part part;
  private final Problems problems;
  private @Nullable Settings wiredBy;
  private boolean open;
  private double retrySeconds = FIRST_RETRY_SECONDS;
  private double retryAt = Double.NEGATIVE_INFINITY;

  PartRunner(String name, Part part, Problems problems) {
    this.name = name;
    this.part = part;
    this.problems = problems;
  }

  void step(PanelState state, double now) {
    Settings settings = state.view().settings();
    if (isRewired(settings)) {
      close();
      retryAt = now;
    }
    wiredBy = settings;
    if (now < retryAt) {
      return;
    }
    try {
      if (!open) {
        open = true;
        part.open(settings);
      }
      part.update(state, now);
      problems.clear(name);
      retrySeconds = FIRST_RETRY_SECONDS;
    } catch (IOException | RuntimeException | LinkageError e) {
      // Pi4J throws unchecked exceptions, and a LinkageError where its native code cannot load.
      problems.report(name, part.complaint().formatted(Problems.causeOf(e)));
      close();
      retryAt = now + retrySeconds;
      retrySeconds = Math.min(2 * retrySeconds, SLOWEST_RETRY_SECONDS);
    }
  }

  private boolean isRewired(Settings settings) {
    Settings before = wiredBy;
    return before != null
        && before != settings
        && part.wiring().stream()
            .anyMatch(setting -> !before.get(setting).equals(settings.get(setting)));
  }

  void close() {
    try {
      if (open) {
        open = false;
        part.close();
      }
    } catch (IOException | RuntimeException | LinkageError e) {
      LOG.debug("The {} did not close cleanly", name, e);
    }
  }
}
