package org.strumcheck.pedal.panel;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.base.Problems;
import org.strumcheck.pedal.base.Worker;
import org.strumcheck.pedal.drill.framework.Stomp;
import org.strumcheck.pedal.drill.framework.View;
import org.strumcheck.pedal.panel.screen.Notice;

/** The front panel. Pins and display have a thread each, so that slow I2C never delays a light. */
public final class Panel implements AutoCloseable {
  /** Several looks within a switch's settling time. */
  private static final Duration GPIO_POLL = Duration.ofMillis(4);

  private static final Duration DISPLAY_POLL = Duration.ofMillis(250);

  private final List<Worker> workers = new CopyOnWriteArrayList<>();
  private volatile PanelState state;
  private volatile @Nullable Notice notice;

  public Panel(View first) {
    state = PanelState.of(first);
  }

  /** Starts driving real parts. Without this call the panel lives on the page alone. */
  public void attach(
      Hardware hardware, Consumer<Stomp> stomps, DoubleSupplier clock, Problems problems) {
    run("gpio", GPIO_POLL, new GpioPart(hardware, stomps), clock, problems);
    run("display", DISPLAY_POLL, new DisplayPart(hardware), clock, problems);
  }

  private void run(String name, Duration rest, Part part, DoubleSupplier clock, Problems problems) {
    PartRunner runner = new PartRunner(name, part, problems);
    Worker worker =
        new Worker(
            name,
            rest,
            () -> runner.step(state(), clock.getAsDouble()),
            () -> {
              // The last word may have come since the last step.
              runner.step(state(), clock.getAsDouble());
              runner.close();
            });
    workers.add(worker);
    worker.start();
  }

  /** Draws the view and hands it to the hardware's threads. It never waits for them. */
  public void show(View view) {
    state = PanelState.of(view);
    workers.forEach(Worker::wake);
  }

  /** Lays a notice over the drill's screen, or takes it away. */
  public void announce(@Nullable Notice next) {
    if (!Objects.equals(next, notice)) {
      notice = next;
      workers.forEach(Worker::wake);
    }
  }

  /** Whether it drives real parts. */
  public boolean isAttached() {
    return !workers.isEmpty();
  }

  public PanelState state() {
    return state.with(notice);
  }

  @Override
  public void close() {
    workers.forEach(Worker::close);
  }
}
