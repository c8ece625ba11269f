package org.strumcheck.pedal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Works on several jobs at once, and lets each speak only when those before it have finished. */
final class Turns {
  /** Roughly what a stroke that waits to be printed keeps alive. */
  private static final int BYTES_A_SAYING = 8192;

  @SuppressWarnings("ThreadLocalUsage") // There is one for each command, and it ends with it.
  private final ThreadLocal<@Nullable Turn> own = new ThreadLocal<>();

  /** One job's. {@code earlier} completes with whether to go on. */
  private static final class Turn {
    final CompletableFuture<Boolean> earlier;
    final long mostKept;
    final List<Runnable> kept = new ArrayList<>();

    Turn(CompletableFuture<Boolean> earlier, long mostKept) {
      this.earlier = earlier;
      this.mostKept = mostKept;
    }

    /** Waits for the turn, and says what was kept unless an earlier job has stopped the rest. */
    boolean speak() {
      boolean wanted = earlier.join();
      if (wanted) {
        kept.forEach(Runnable::run);
      }
      kept.clear();
      return wanted;
    }
  }

  /** The work says whether to go on. What it throws stops the rest, and is thrown here. */
  <J> void take(List<J> jobs, int workers, Predicate<J> work) {
    long mostKept = Runtime.getRuntime().maxMemory() / 4 / workers / BYTES_A_SAYING;
    ExecutorService pool = Executors.newFixedThreadPool(workers);
    try {
      CompletableFuture<Boolean> last = CompletableFuture.completedFuture(true);
      for (J job : jobs) {
        Turn turn = new Turn(last, mostKept);
        last = CompletableFuture.supplyAsync(() -> take(turn, job, work), pool);
      }
      last.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      pool.shutdown();
    }
  }

  private <J> boolean take(Turn turn, J job, Predicate<J> work) {
    if (!turn.earlier.getNow(true)) {
      return false;
    }
    own.set(turn);
    boolean goOn = false;
    try {
      goOn = work.test(job);
    } finally {
      own.remove();
      goOn &= turn.speak();
    }
    return goOn;
  }

  /**
   * Runs now if it is the calling job's turn, or there is no job; otherwise when the turn comes.
   */
  void say(Runnable saying) {
    Turn turn = own.get();
    if (turn == null) {
      saying.run();
      return;
    }
    turn.kept.add(saying);
    if (turn.earlier.isDone() || turn.kept.size() > turn.mostKept) {
      turn.speak();
    }
  }

  boolean isMyTurn() {
    Turn turn = own.get();
    return turn == null || turn.earlier.isDone();
  }
}
