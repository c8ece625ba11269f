package org.strumcheck.pedal.drill.framework;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.event.Event;
import org.strumcheck.pedal.audio.live.InputStatus;
import org.strumcheck.pedal.audio.timing.Duplex;
import org.strumcheck.pedal.base.Heartbeat;
import org.strumcheck.pedal.base.Problems;
import org.strumcheck.pedal.base.Worker;
import org.strumcheck.pedal.jam.Loop;
import org.strumcheck.pedal.store.HistoryStore;
import org.strumcheck.pedal.store.Lately;
import org.strumcheck.pedal.store.LibraryStore;
import org.strumcheck.pedal.store.PersonalBest;
import org.strumcheck.pedal.store.Practice;
import org.strumcheck.pedal.store.PractisedDays;
import org.strumcheck.pedal.store.Setting;
import org.strumcheck.pedal.store.Settings;
import org.strumcheck.pedal.store.SettingsStore;
import org.strumcheck.pedal.store.TaughtStore;
import org.strumcheck.pedal.store.WeakSpots;

/**
 * The drill thread. Events, stomps and the page's requests enter through one queue, and a {@link
 * View} comes out. Any thread may call the methods that do not step it, and none of them waits.
 */
public final class Session implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Session.class);
  private static final String PART = "drill";

  /** Fine enough for a level meter and a beat light. A command wakes the thread at once. */
  private static final Duration TICK = Duration.ofMillis(20);

  /** Many seconds of the fastest playing: only a stuck drill fills it. */
  private static final int MOST_WAITING = 1024;

  private final Queue<Consumer<Drill>> commands = new ConcurrentLinkedQueue<>();
  private final AtomicInteger waiting = new AtomicInteger();
  private final Catalogue catalogue;
  private final DrillContext context;

  private final Problems problems;
  private final Heartbeat heartbeat = new Heartbeat("drill");
  private final Worker worker =
      new Worker("drill", TICK, () -> heartbeat.during(this::step), this::leave);
  private Consumer<View> watcher = unused -> {};
  private Consumer<Practice> examiner = unused -> {};
  private double tickDue;
  private final Footwork footwork;
  private DrillType type;
  private Drill drill;
  private volatile View view;

  public Session(
      Catalogue catalogue,
      SettingsStore store,
      TaughtStore taught,
      LibraryStore library,
      HistoryStore history,
      Supplier<InputStatus> input,
      DoubleSupplier clock,
      Problems problems) {
    this.catalogue = catalogue;
    this.context =
        new Context(
            catalogue,
            store,
            taught,
            library,
            history,
            practice -> examiner.accept(practice),
            this::playExample,
            input,
            new Duplex(clock),
            new AtomicReference<>(),
            clock);

    this.problems = problems;
    type = context.active();
    drill = type.start().apply(context);
    footwork = new Footwork(catalogue, context, () -> drill);
    view = look();
  }

  /** The watcher gets each new view on the drill thread, and must not wait. */
  public void start(Consumer<View> watcher) {
    this.watcher = watcher;
    worker.start();
  }

  /**
   * In place of {@link #start}, for a clock that is not the wall's: the caller is then the drill
   * thread. The examiner gets all that the history does.
   */
  public void startByHand(Consumer<Practice> examiner) {
    this.examiner = examiner;
  }

  /** Steps when the thread would have: at once for a command, and otherwise after a tick. */
  public void stepIfDue() {
    boolean commanded = waiting.get() > 0;
    if (commanded || now() >= tickDue) {
      tickDue = (commanded ? now() : tickDue) + TICK.toNanos() / 1e9;
      step();
    }
  }

  /** Stops the drill, and returns what it then shows, followed by any menu or tuner over it. */
  public List<DrillView> stopByHand() {
    leave();
    Drill front = footwork.front();
    return front.equals(drill) ? List.of(drill.view()) : List.of(drill.view(), front.view());
  }

  public View view() {
    return view;
  }

  public void heard(Event event) {
    offer(active -> footwork.heard(event));
  }

  public void stomped(Stomp stomp) {
    offer(active -> footwork.stomped(stomp));
  }

  /** Completes when the drill has taken the action, or with its refusal. */
  public CompletableFuture<Boolean> act(String action, Map<String, String> arguments) {
    return ask(
        () -> {
          footwork.act(action, arguments);
          return true;
        });
  }

  /** Completes with what the drill would play to the learner, or with its refusal. */
  public CompletableFuture<Example> example() {
    return ask(footwork::example);
  }

  private void playExample() {
    offer(
        active -> {
          if (drill.example() != null) {
            footwork.playExample(false);
          }
        });
  }

  private <T> CompletableFuture<T> ask(Supplier<T> question) {
    CompletableFuture<T> done = new CompletableFuture<>();
    offer(
        active -> {
          try {
            done.complete(question.get());
          } catch (IllegalArgumentException refusal) {
            done.completeExceptionally(refusal);
          }
        });
    return done;
  }

  /** Adds a line at the end of the foot menu. Its action runs on the drill thread. */
  public void addToMenu(MenuItem item) {
    offer(active -> footwork.addToMenu(item));
  }

  /** Closes the menu or the tuner. */
  public void resume() {
    offer(active -> footwork.uncover());
  }

  public Heartbeat heartbeat() {
    return heartbeat;
  }

  /** Adds a line that opens the cover, above those of {@link #addToMenu(MenuItem)}. */
  public void addToMenu(String label, Cover cover) {
    offer(active -> footwork.addToMenu(label, cover));
  }

  /** Opens the cover, unless the menu or another is open. */
  public void introduce(Cover cover) {
    offer(active -> footwork.introduce(cover));
  }

  /** Opens a cover that gives way to any other. */
  public void greet(Cover cover) {
    offer(active -> footwork.greet(cover));
  }

  /** The jam's loop; null if none has been recorded. */
  public @Nullable Loop loop() {
    return context.loop().get();
  }

  public Duplex audio() {
    return context.audio();
  }

  public double now() {
    return context.now();
  }

  /** Takes no lock, and drops the command rather than wait for room. */
  private void offer(Consumer<Drill> command) {
    if (waiting.incrementAndGet() > MOST_WAITING) {
      waiting.decrementAndGet();
      return;
    }
    commands.add(command);
    worker.wake();
  }

  /** Only the drill thread may call. */
  public void step() {
    try {
      followChoice();
      OutputSettings.apply(context.settings(), context.audio());
      drill.tick();
      footwork.tick();
      for (Consumer<Drill> command = commands.poll(); command != null; command = commands.poll()) {
        waiting.decrementAndGet();
        command.accept(footwork.front());
        followChoice();
      }
      View next = look();
      if (!next.equals(view)) {
        view = next;
        watcher.accept(next);
      }
    } catch (RuntimeException e) {
      if (!problems.current().containsKey(PART)) {
        LOG.error("The drill {} failed", type.id(), e);
        problems.report(PART, "This drill ran into a fault: " + Problems.causeOf(e));
      }
    }
  }

  private void followChoice() {
    DrillType chosen = context.active();
    if (!chosen.equals(type)) {
      footwork.dropCover();
      leave();
      catalogue.noteLeft(type, context);
      type = chosen;
      problems.clear(PART);
      drill = chosen.start().apply(context);
    }
  }

  private View look() {
    Drill front = footwork.front();
    Lent lent = front.lent();
    Settings settings = lent == null ? context.settings() : lent.settings();
    ListenerSettings listening =
        front.listening(
            GuitarAndJudging.of(settings)
                .withTaught(context.taught().current())
                .withAdaptation(context.taught().adaptation().current()));
    return new View(
        footwork.frontId(lent == null ? type.id() : lent.id()),
        front.view(),
        front.leds(),
        front.feet(),
        front.target(),
        listening,
        context.input(),
        settings,
        lent == null ? null : lent.guide());
  }

  private void leave() {
    drill.stop();
    context.audio().release();
  }

  @Override
  public void close() {
    worker.close();
  }

  private record Context(
      Catalogue catalogue,
      SettingsStore store,
      TaughtStore taught,
      LibraryStore library,
      HistoryStore history,
      Consumer<Practice> examiner,
      Runnable examplePlayer,
      Supplier<InputStatus> status,
      Duplex audio,
      AtomicReference<@Nullable Loop> loop,
      DoubleSupplier clock)
      implements DrillContext {
    @Override
    public InputStatus input() {
      return status.get();
    }

    @Override
    public double now() {
      return clock.getAsDouble();
    }

    @Override
    public Settings settings() {
      return store.current();
    }

    @Override
    public <T> void remember(Setting<T> setting, T value) {
      store.remember(setting, value);
    }

    @Override
    public DrillType active() {
      return settings().get(catalogue.active());
    }

    @Override
    public void start(DrillType type) {
      // A menu line holds its type as it was before that line was added, which equals no other.
      remember(catalogue.active(), catalogue.active().reader().apply(type.id()));
    }

    @Override
    public void playExample() {
      examplePlayer.run();
    }

    @Override
    public void record(Practice practice) {
      if (!input().demo()) {
        history.record(practice);
        examiner.accept(practice);
      }
    }

    @Override
    public PersonalBest best(String first, String second) {
      return history.best(first, second);
    }

    @Override
    public @Nullable Integer bestRound(String song, String way) {
      return history.bestRound(song, way);
    }

    @Override
    public WeakSpots weakSpots() {
      return history.weakSpots();
    }

    @Override
    public Lately lately() {
      return history.lately();
    }

    @Override
    public PractisedDays days() {
      return history.days();
    }
  }
}
