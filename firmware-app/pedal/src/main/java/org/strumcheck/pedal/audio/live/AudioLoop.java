package org.strumcheck.pedal.audio.live;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.strumcheck.pedal.audio.AudioException;
import org.strumcheck.pedal.audio.InputChoice;
import org.strumcheck.pedal.audio.InputChoice.Kind;
import org.strumcheck.pedal.audio.demo.DemoGuitarist;
import org.strumcheck.pedal.audio.live.InputStatus.State;

/** The audio thread's work: open the chosen input, pass its blocks on, and retry when it fails. */
final class AudioLoop implements Runnable {
  private static final Logger LOG = LoggerFactory.getLogger(LiveInput.class);

  /** With the second that it takes to miss an interface, one that returns is heard within two. */
  private static final long RETRY_MILLIS = 500;

  final OwnSound ownSound = new OwnSound();
  private final BlockPump pump;
  private final Soundcards cards;
  private final boolean demoWithoutInterface;
  private final Supplier<DemoGuitarist.Assignment> assignment;
  private final Semaphore news = new Semaphore(0);
  private volatile InputChoice wanted = InputChoice.AUTOMATIC;
  private volatile boolean stopped;
  private volatile @Nullable Soundcard card;
  private InputChoice choice = InputChoice.AUTOMATIC;
  private boolean hadInterface;
  private boolean hadUsb;
  private String lastLogged = "";

  AudioLoop(
      AudioSink sink,
      Soundcards cards,
      boolean demoWithoutInterface,
      Supplier<DemoGuitarist.Assignment> assignment) {
    pump = new BlockPump(sink);
    this.cards = cards;
    this.demoWithoutInterface = demoWithoutInterface;
    this.assignment = assignment;
  }

  void choose(InputChoice choice) {
    wanted = choice;
    news.release();
  }

  void stop() {
    stopped = true;
    news.release();
  }

  InputStatus status() {
    return pump.status();
  }

  void copyTo(@Nullable Excerpt excerpt) {
    pump.copyTo(excerpt);
  }

  Optional<Soundcard> card() {
    return Optional.ofNullable(card);
  }

  @Override
  public void run() {
    try {
      while (!stopped) {
        hadInterface &= isCurrent();
        hadUsb &= isCurrent();
        choice = wanted;
        attempt();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void attempt() throws InterruptedException {
    try (Source source = open()) {
      if (!listen(source)) {
        return;
      }
      logOnce(pump.status().message());
    } catch (IOException e) {
      reportWaiting((choice.kind() == Kind.FILE ? choice.name() + ": " : "") + e.getMessage());
    } catch (RuntimeException e) {
      // A fault in the analysis must not leave the pedal deaf until it is restarted.
      String message = "Listening failed and is starting again: " + e;
      if (!message.equals(lastLogged)) {
        LOG.error("Listening failed", e);
      }
      reportWaiting(message);
    }
    // A file is tried once, or a damaged one would play its beginning for ever.
    do {
      if (news.tryAcquire(RETRY_MILLIS, TimeUnit.MILLISECONDS)) {
        news.drainPermits();
      }
    } while (choice.kind() == Kind.FILE && isCurrent());
  }

  private Source open() throws IOException {
    return switch (choice.kind()) {
      case DEMO -> new DemoSource(assignment);
      case FILE -> FileSource.inRealTime(Path.of(choice.name()), choice.channel());
      case DEVICE -> DeviceSource.open(cards.named(choice.name()), choice.channel(), ownSound);
      case AUTOMATIC -> openAutomatically();
    };
  }

  private Source openAutomatically() throws AudioException {
    List<Soundcard> found = cards.all();
    if (!found.isEmpty()) {
      hadInterface = true;
      // On a desktop the sound server holds the interface, and offers it as the system's input.
      Soundcard first =
          found.stream().filter(one -> !one.formats().isEmpty()).findFirst().orElse(found.get(0));
      hadUsb |= first.isUsb();
      return DeviceSource.open(first, choice.channel(), ownSound);
    }
    // When a cable falls out during practice, the demo's verdicts must not take over.
    if (demoWithoutInterface && !hadInterface) {
      return new DemoSource(assignment);
    }
    throw new AudioException("No audio interface: plug one in");
  }

  /** Returns true if the source ended, and false if it is no longer wanted. */
  private boolean listen(Source source) throws IOException {
    card = source.card().orElse(null);
    try {
      return pump.run(source, blocks -> goesOn(source, blocks));
    } finally {
      card = null;
    }
  }

  private boolean goesOn(Source source, long blocks) {
    if (blocks == 0) {
      logOnce(BlockPump.describe(source));
    }
    boolean relieved = blocks % BlockPump.BLOCKS_PER_SECOND == 0 && isRelieved(source);
    return !relieved && isCurrent();
  }

  /**
   * Whether the source only stands in for an interface that is now there. A scan holds this thread
   * up for some milliseconds, so an input that stands in for nothing is spared it.
   */
  private boolean isRelieved(Source source) {
    if (choice.kind() != Kind.AUTOMATIC) {
      return false;
    }
    if (source instanceof DemoSource) {
      return !cards.all().isEmpty();
    }
    return hadUsb
        && source.card().filter(Soundcard::isUsb).isEmpty()
        && cards.all().stream().anyMatch(one -> one.isUsb() && !one.formats().isEmpty());
  }

  private boolean isCurrent() {
    return !stopped && wanted.equals(choice);
  }

  private void reportWaiting(String message) {
    pump.idle(State.WAITING, message);
    logOnce(message);
  }

  private void logOnce(String message) {
    if (!message.equals(lastLogged)) {
      lastLogged = message;
      LOG.info("{}", message);
    }
  }
}
