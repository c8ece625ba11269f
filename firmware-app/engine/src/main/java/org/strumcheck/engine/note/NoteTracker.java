package org.strumcheck.engine.note;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.dsp.PitchFrame;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.dsp.Yin;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.music.Pitch;
import org.strumcheck.engine.tone.ToneAnalyser;

/**
 * Hears single notes, and the live pitch. Notes are worked out a quarter of a second behind the
 * input, and later while an onset may still turn out to be a stroke.
 */
public final class NoteTracker {
  /** Frames. Enough to hear a new pitch settle, and to know of an onset that cuts it short. */
  private static final int LOOK_AHEAD = 22;

  private final SampleHistory history;
  private final Contour contour = new Contour();
  private final Segmenter segmenter;
  private final PitchMeter meter;
  private final Queue<Onset> onsets = new ArrayDeque<>();
  private @Nullable Onset undecided;
  private NoteSettings settings;
  private Yin yin;
  private boolean metering;
  private long cursor;

  public NoteTracker(
      SampleHistory history, NoteSettings settings, ToneAnalyser tones, Consumer<Event> events) {
    this.history = history;
    this.settings = settings;
    yin = yinFor(settings);
    segmenter = new Segmenter(history, contour, tones, events);
    meter = new PitchMeter(history, contour, events);
  }

  public void configure(NoteSettings changed) {
    if (changed.instrument() != settings.instrument()) {
      yin = yinFor(changed);
    }
    settings = changed;
  }

  public void use(StrikeJudge judge) {
    segmenter.use(judge);
  }

  public void sendPitchReadings(boolean on) {
    metering = on;
  }

  /** The latest frame, for other analyses to share. */
  public PitchFrame frame() {
    return yin;
  }

  /** Something was played at this position, with these log-odds. {@link #decide} must follow. */
  public void onset(long position, double odds) {
    undecided = new Onset(position, odds, Played.UNKNOWN);
  }

  /** Says what the latest onset was. */
  public void decide(Played played) {
    if (undecided != null) {
      onsets.add(new Onset(undecided.position(), undecided.odds(), played));
      undecided = null;
    }
  }

  /** Call every 10 ms. {@code origin} is the time of position 0, which lost samples move. */
  public void advance(double origin) {
    segmenter.setOrigin(origin);
    while (contour.end() * Contour.HOP + yin.span() / 2 <= history.end()) {
      yin.analyse(history, contour.end() * Contour.HOP + yin.span() / 2);
      contour.add(yin, settings.a4());
      if (metering) {
        meter.advance(settings.a4(), origin);
      }
    }
    long ripe = contour.end() - LOOK_AHEAD;
    segment(undecided == null ? ripe : Math.min(ripe, undecided.frame()));
  }

  /** In place of {@link #advance}: takes the 10 ms for silence, which costs next to nothing. */
  public void rest() {
    while (contour.end() * Contour.HOP + yin.span() / 2 <= history.end()) {
      contour.addSilence();
    }
    segment(contour.end() - LOOK_AHEAD);
  }

  /** Ends the input, and with it the note that is sounding. */
  public void finish() {
    segment(contour.end());
    segmenter.end(history.end());
  }

  private void segment(long until) {
    for (; cursor < until; cursor++) {
      while (!onsets.isEmpty() && onsets.element().frame() <= cursor) {
        segmenter.onset(onsets.remove(), nextOnset(), settings);
      }
      segmenter.frame(cursor, nextOnset(), settings);
    }
  }

  /** The position of the next onset, or of the present if none is known. */
  private long nextOnset() {
    Onset next = onsets.isEmpty() ? undecided : onsets.element();
    return next == null ? history.end() : next.position();
  }

  private static Yin yinFor(NoteSettings settings) {
    return new Yin(Pitch.hertz(Range.lowestMidi(settings.instrument()), Pitch.STANDARD_A4));
  }
}
