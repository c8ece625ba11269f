package org.strumcheck.pedal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class TurnsTest {
  private final Turns turns = new Turns();
  private final List<String> said = new ArrayList<>();
  private final CompletableFuture<Void> secondHasSpoken = new CompletableFuture<>();

  /** The first job cannot speak until the second has, so they must run together. */
  private void take(Predicate<String> ending) {
    turns.take(
        List.of("a", "b", "c"),
        2,
        job -> {
          if (job.equals("a")) {
            secondHasSpoken.join();
          }
          turns.say(() -> said.add(job + 1));
          turns.say(() -> said.add(job + 2));
          secondHasSpoken.complete(null);
          return ending.test(job);
        });
  }

  @Test
  void aQuickerJobIsHeardAfterTheOneBeforeIt() {
    take(job -> true);

    assertThat(said).containsExactly("a1", "a2", "b1", "b2", "c1", "c2");
  }

  @Test
  void aJobThatStopsSilencesTheLaterOnes() {
    take(job -> !job.equals("a"));

    assertThat(said).containsExactly("a1", "a2");
  }

  @Test
  void aFaultIsThrownAfterWhatCameBeforeIt() {
    assertThatThrownBy(() -> take(job -> job.equals("a") || Integer.parseInt(job) > 0))
        .isInstanceOf(NumberFormatException.class);

    assertThat(said).containsExactly("a1", "a2", "b1", "b2");
  }
}
