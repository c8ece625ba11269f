package org.strumcheck.pedal.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.function.Executable;

/** What every parser owes to any input. */
public final class Parsing {
  private static final Duration HUNG = Duration.ofMinutes(1);
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private Parsing() {}

  /**
   * Call it from a property, which then also fails unless its inputs meet with both outcomes.
   *
   * @param megabytes all that it may allocate, garbage included
   */
  public static void endsInResultOrRefusal(
      Class<? extends Exception> refusal, int megabytes, Executable parse) {
    boolean read =
        assertTimeoutPreemptively(
            HUNG,
            () -> {
              long before = THREADS.getCurrentThreadAllocatedBytes();
              boolean result = isRead(refusal, parse);
              assertThat((THREADS.getCurrentThreadAllocatedBytes() - before) >> 20)
                  .as("megabytes allocated")
                  .isLessThan(megabytes);
              return result;
            });
    Statistics.collect(read);
    Statistics.coverage(
        outcomes -> {
          outcomes.check(true).count(count -> count > 0);
          outcomes.check(false).count(count -> count > 0);
        });
  }

  private static boolean isRead(Class<? extends Exception> refusal, Executable parse)
      throws Throwable {
    try {
      parse.execute();
      return true;
    } catch (Exception e) {
      // The library's own exceptions, such as NumberFormatException, are not written for players.
      if (!refusal.isInstance(e)
          || !e.getStackTrace()[0].getClassName().startsWith("org.strumcheck")) {
        throw e;
      }
      assertThat(e.getMessage()).contains(" ").hasSizeLessThan(400).doesNotContain("Exception");
      return false;
    }
  }
}
