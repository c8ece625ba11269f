package org.strumcheck.pedal.audio.live;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.music.Target;
import org.strumcheck.pedal.audio.InputChoice;
import org.strumcheck.pedal.audio.demo.DemoGuitarist;
import org.strumcheck.pedal.base.Computer;

/**
 * The pedal's ear. It owns the audio thread, which reads the chosen input and calls the sink. Its
 * methods may be called from any thread, and none of them holds the audio thread up.
 */
public final class LiveInput implements AutoCloseable {
  private static final long STOP_MILLIS = 5000;

  private final Soundcards cards;
  private final AudioLoop loop;
  private final Thread thread;
  private volatile DemoGuitarist.Assignment assignment =
      new DemoGuitarist.Assignment(null, ListenerSettings.DEFAULTS);

  /** Nothing is heard until the first {@link #choose}. */
  public LiveInput(AudioSink sink) {
    this(sink, new Soundcards(JavaSoundcard::scan), !Computer.isRaspberryPi());
  }

  LiveInput(AudioSink sink, Soundcards cards, boolean demoWithoutInterface) {
    this.cards = cards;
    loop = new AudioLoop(sink, cards, demoWithoutInterface, () -> assignment);
    thread = new Thread(loop, "audio");
    thread.setDaemon(true);
  }

  /** Starts listening, or switches input. Choosing the current input again changes nothing. */
  public synchronized void choose(InputChoice choice) {
    loop.choose(choice);
    if (thread.getState() == Thread.State.NEW) {
      thread.start();
    }
  }

  /** Tells the demo guitarist what to practise, and the tuning, capo and A4 to play in. */
  public void setDemoTarget(@Nullable Target target, ListenerSettings settings) {
    assignment = new DemoGuitarist.Assignment(target, settings);
  }

  /** The latest status, renewed 20 times a second. It costs nothing to ask. */
  public InputStatus status() {
    return loop.status();
  }

  /** Scans for inputs, which takes some milliseconds. The automatic choice comes first. */
  public List<InputDevice> devices() {
    return cards.all().stream().map(Soundcard::device).toList();
  }

  /** Waits for the next seconds of input, one caller at a time. Empty if they do not come. */
  public Optional<float[]> record(int seconds) throws InterruptedException {
    Excerpt excerpt = new Excerpt(seconds * status().sampleRate());
    loop.copyTo(excerpt);
    try {
      for (int left = 3 * seconds; left > 0; left--) {
        Optional<float[]> sound = excerpt.await(1);
        if (sound.isPresent() || status().state() != InputStatus.State.LISTENING) {
          return sound;
        }
      }
      return Optional.empty();
    } finally {
      loop.copyTo(null);
    }
  }

  /** The name of the interface that is being listened to; empty if there is none. */
  public String interfaceName() {
    return card().map(card -> card.device().name()).orElse("");
  }

  OwnSound ownSound() {
    return loop.ownSound;
  }

  /** The interface that is being listened to. */
  Optional<Soundcard> card() {
    return loop.card();
  }

  @Override
  public void close() {
    loop.stop();
    try {
      thread.join(STOP_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
