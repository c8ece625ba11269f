package org.strumcheck.pedal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.audio.file.AudioFile;
import org.strumcheck.pedal.audio.live.UnpacedInput;
import org.strumcheck.pedal.audio.timing.Duplex;
import org.strumcheck.pedal.base.Problems;
import org.strumcheck.pedal.drill.framework.DrillView;
import org.strumcheck.pedal.drill.framework.Session;
import org.strumcheck.pedal.drill.framework.Stomp;
import org.strumcheck.pedal.drill.framework.View;
import org.strumcheck.pedal.store.Practice;
import org.strumcheck.pedal.web.StateLine;

/** One recording played to the pedal's {@link Core}, on one thread and on the samples' clock. */
public final class Rehearsal implements AutoCloseable {
  private final Problems problems;
  private final Core core;
  private final Session session;
  private final UnpacedInput input;
  private final Audience audience;
  private final Queue<Stomp> stomps;
  private final Set<String> faults = new LinkedHashSet<>();
  private @Nullable View shown;
  private int sampleRate = 1;
  private long samples;
  private long played;

  /** Follows a rehearsal as it goes. */
  public interface Audience {
    /** Comes at time 0, and whenever the drill, its view or the lights change. */
    void shown(State state);

    default void practised(Practice practice) {}

    /** Comes last, even if the file broke off. */
    default void ended(Ending ending) {}
  }

  /** What the pedal shows from a time on. */
  public record State(double time, View view) {
    public String json(String file) {
      return StateLine.of(file, time, view);
    }
  }

  /**
   * How a rehearsal ended.
   *
   * @param played how many strokes and notes were heard
   * @param views that of the stopped drill, then that of any menu or tuner over it
   */
  public record Ending(double seconds, long played, List<DrillView> views) {}

  /** The stomps are in the order of their times. The caller closes the settings. */
  public Rehearsal(RehearsalSettings settings, List<Stomp> stomps, Audience audience) {
    this.audience = audience;
    this.stomps = new ArrayDeque<>(stomps);
    problems = settings.problems;
    core = new Core(settings.database, settings.store, this::seconds, problems);
    session = core.session();
    input = new UnpacedInput(core.feed(mode -> {}, () -> played++, null));
    core.watch(input::status);
  }

  /**
   * Plays the file, once. The caller closes the audio.
   *
   * @param goesOn asked after each block, with the seconds heard so far
   */
  public void play(Path file, AudioFile audio, DoublePredicate goesOn) throws IOException {
    sampleRate = audio.sampleRate();
    // As on the live pedal, a file has no output for a click.
    session.audio().report(Duplex.Output.MISSING);
    session.startByHand(this::practised);
    advance();
    try {
      input.play(
          file,
          audio,
          count -> samples += count,
          () -> {
            stomp();
            advance();
            return goesOn.test(seconds());
          });
    } catch (IOException damage) {
      end();
      throw damage;
    }
    end();
  }

  /** Those that the recording was too short for. */
  public List<Stomp> stompsLeft() {
    return List.copyOf(stomps);
  }

  /** The problems that the pedal reported at any time. */
  public List<String> faults() {
    return List.copyOf(faults);
  }

  public double seconds() {
    return (double) samples / sampleRate;
  }

  private void stomp() {
    while (!stomps.isEmpty() && stomps.element().at() <= seconds()) {
      session.stomped(stomps.remove());
    }
  }

  private void advance() {
    session.stepIfDue();
    look();
  }

  private void look() {
    // A change of drill clears its fault, so the end would be too late to ask.
    faults.addAll(problems.current().values());
    View view = session.view();
    if (shown == null
        || !view.drill().equals(shown.drill())
        || !view.content().equals(shown.content())
        || !view.leds().equals(shown.leds())) {
      shown = view;
      audience.shown(new State(seconds(), view));
    }
  }

  private void practised(Practice practice) {
    // Left to its own thread, the history would find weak spots by the wall's clock.
    core.history().save();
    audience.practised(practice);
  }

  private void end() {
    session.step();
    look();
    List<DrillView> views = session.stopByHand();
    audience.ended(new Ending(seconds(), played, views));
  }

  @Override
  public void close() {
    core.close();
  }
}
