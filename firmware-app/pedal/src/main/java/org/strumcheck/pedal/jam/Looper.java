package org.strumcheck.pedal.jam;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Mode;
import org.strumcheck.engine.event.ModeChunk;
import org.strumcheck.engine.event.Motion;
import org.strumcheck.engine.event.Note;
import org.strumcheck.pedal.audio.timing.BarLines;
import org.strumcheck.pedal.audio.timing.InputTap;
import org.strumcheck.pedal.audio.timing.Sound;

/**
 * The reflexive looper: files each bar by its playing mode, and answers with the parts that the
 * player has left. It has no thread, clock or device. One thread makes the calls; {@link #tape} and
 * {@link #sound} may each be used by another. Bars count from 0, and on through the rounds.
 */
public final class Looper {
  /** How long after its end a bar can still be filed. */
  private static final double SPARE_SECONDS = 3;

  /** A bar with no attack, and under this share of the last one's peak, is only that one's ring. */
  private static final float RINGING_ON = 0.5f;

  /** An attack this early belongs to the coming bar. */
  private static final double PUSH_SECONDS = 0.08;

  private final long origin;
  private final BarLines lines;
  private final Tape tape;
  private final Shifts shifts;
  private final Backing backing = new Backing();
  private final NavigableSet<Long> attacks = new TreeSet<>();
  private Loop loop;
  private @Nullable Loop beforeRun;
  private @Nullable Part run;
  private Mode mode = Mode.SILENCE;
  private float lastPeak;
  private int nextToCue;
  private int nextToFile;

  /**
   * Starts on a loop, which may already hold bars.
   *
   * @param origin the first bar line, in the stream's samples
   * @param lead how many seconds before its bar line a bar's parts are chosen
   * @param shifter runs the pitch shifting; a bar that it has not finished in time is left out
   */
  public Looper(Loop loop, long origin, double lead, Executor shifter) {
    this.loop = loop;
    this.origin = origin;
    int rate = loop.sampleRate();
    lines = new BarLines(loop.form().barSeconds(), (double) origin / rate, lead);
    tape = new Tape((int) ((lines.seconds() + SPARE_SECONDS) * rate));
    shifts = new Shifts(shifter, rate);
    prepare(0);
    prepare(1);
  }

  /** What the listener must be told, through a {@link BarCounter}. */
  public BarLines lines() {
    return lines;
  }

  public InputTap tape() {
    return tape;
  }

  /** The accompaniment, yet to go through a {@link Limiter}. */
  public Sound sound() {
    return backing;
  }

  public Loop loop() {
    return loop;
  }

  public Mode mode() {
    return mode;
  }

  public List<Part> partsAt(double time) {
    return backing.partsAt(Math.round(time * loop.sampleRate()));
  }

  public void setLevel(double decibels) {
    backing.setLevel(decibels);
  }

  /** Fades out, starting at a time. */
  public void stopAt(double time) {
    backing.fadeOutBy(Math.round(time * loop.sampleRate()) + Take.fade(loop.sampleRate()));
  }

  public void heard(Event event) {
    if (event instanceof Motion || event instanceof Note) {
      attacks.add(Math.round(event.time() * loop.sampleRate()));
    } else if (event instanceof ModeChunk chunk && lines.barAt(chunk.time()) >= 0) {
      int bar = lines.barAt(chunk.time());
      mode = chunk.mode();
      cue(bar + 1);
      if (lines.barAt(chunk.end()) > bar) {
        file(bar);
        prepare(bar + 2);
      }
    }
  }

  /** Settles a bar's parts by the mode last heard, unless they are settled already. */
  public void cue(int bar) {
    if (bar < nextToCue) {
      return;
    }
    nextToCue = bar + 1;
    Map<Part, Take> parts = new EnumMap<>(Part.class);
    for (Part part : Part.values()) {
      Take take = part == Part.of(mode) ? null : shifts.ask(loop.source(part, bar));
      if (take != null) {
        parts.put(part, take);
      }
    }
    backing.add(new Backing.Bar(barLine(bar), barLine(bar + 1), parts));
  }

  public boolean canUndo() {
    return beforeRun != null;
  }

  /** Takes back the last unbroken run of one part, and the bar under way at a time. */
  public void undo(double time) {
    if (beforeRun != null) {
      loop = beforeRun;
      prepare(nextToCue);
    }
    beforeRun = null;
    run = null;
    nextToFile = lines.barAt(time) + 1;
  }

  private void file(int bar) {
    long from = barLine(bar) - Take.fade(loop.sampleRate());
    long to = barLine(bar + 1);
    long push = Math.round(PUSH_SECONDS * loop.sampleRate());
    Take take = tape.copy(from, to, attacks.subSet(from, to));
    boolean struck = !attacks.subSet(barLine(bar) - push, to - push).isEmpty();
    boolean played = take != null && (struck || take.peak() > RINGING_ON * lastPeak);
    attacks.headSet(to - push).clear();
    Part part = played && bar >= nextToFile ? Part.of(mode) : null;
    if (take != null && played) {
      lastPeak = take.peak();
      if (part != null) {
        beforeRun = part == run ? beforeRun : loop;
        loop = loop.with(part, bar, take);
      }
    }
    run = part;
  }

  private void prepare(int bar) {
    for (Part part : Part.values()) {
      shifts.ask(loop.source(part, bar));
    }
  }

  private long barLine(int bar) {
    return origin + loop.barLine(bar);
  }
}
