package org.strumcheck.pedal.system;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.strumcheck.pedal.base.Problems;

/** Saves everything, and then has the computer halt. */
public final class Shutdown {
  private static final String PART = "shutdown";

  /** How far it has got. The daemon is gone before the computer has halted. */
  public enum Stage {
    RUNNING,
    SAVING,
    HALTING,
    /** Halting, though the disk did not take the latest changes. */
    HALTING_UNSAVED
  }

  private final Errand errand;
  private final BooleanSupplier save;
  private final Problems problems;
  private final AtomicReference<Stage> stage = new AtomicReference<>(Stage.RUNNING);

  /** {@code save} says whether everything is on the disk. */
  public Shutdown(Errand errand, BooleanSupplier save, Problems problems) {
    this.errand = errand;
    this.save = save;
    this.problems = problems;
  }

  /** Never waits. */
  public void begin() {
    if (stage.compareAndSet(Stage.RUNNING, Stage.SAVING)) {
      problems.clear(PART);
      errand.start(
          () -> stage.set(save.getAsBoolean() ? Stage.HALTING : Stage.HALTING_UNSAVED),
          AdminVerb.SHUTDOWN,
          cause -> {
            problems.report(PART, "The pedal could not shut down, and is still running. " + cause);
            stage.set(Stage.RUNNING);
          });
    }
  }

  public Stage stage() {
    return Objects.requireNonNull(stage.get());
  }
}
