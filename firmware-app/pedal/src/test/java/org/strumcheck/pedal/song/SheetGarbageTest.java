package org.strumcheck.pedal.song;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Garbage is what a sheet costs a Pi, whose collector also stops the audio thread. */
class SheetGarbageTest {
  private static final int BYTES = 25_000;

  @ParameterizedTest
  @ValueSource(strings = {"la la", "G D", "G     D    Em\nWalking down the long road home"})
  void aWordThatComesAgainIsNotReadAgain(String lines) {
    byte[] sheet = ("[G]la\n" + (lines + "\n").repeat(BYTES / lines.length())).getBytes(UTF_8);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();

    try {
      SongSheet.read(sheet, Set.of());
    } catch (IllegalArgumentException tooManyChanges) {
      assertThat(tooManyChanges).hasMessage(SongText.tooManyChanges().getMessage());
    }

    assertThat((threads.getCurrentThreadAllocatedBytes() - before) / sheet.length)
        .as("bytes allocated for each byte read")
        .isLessThan(20_000);
  }
}
