package org.strumcheck.engine.strings;

import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.PitchFrame;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.dsp.Spectrum;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.OpenStrings;
import org.strumcheck.engine.event.Pick;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.event.TunerReading;
import org.strumcheck.engine.music.Pitch;

/** Gives a needle to the string that was picked last, or reads all six after a strum. */
public final class TunerEar {
  /** A stroke of fewer may be one string that stirred its neighbours. */
  private static final int STRUMMED = 4;

  /** A strum is read from after its attack, a few times as it rings. */
  private static final int STRUM_ATTACK = Analysis.samples(0.15);

  private static final int FIRST_READ = Analysis.samples(0.6);
  private static final int READ_EVERY = Analysis.samples(0.3);
  private static final int LAST_READ = Analysis.samples(1.2);

  /** A pitch with no pick, such as a bowed one, must be this pure and loud for this many frames. */
  private static final double PURE = 0.1;

  private static final double LOUD = 1e-3;
  private static final int PURE_FRAMES = 30;
  private static final double SAME_PITCH = 0.03;
  private static final long NONE = Long.MIN_VALUE;

  private final SampleHistory history;
  private final Consumer<Event> events;
  private final PickFinder picks;
  private final Spectrum spectrum = new Spectrum(Series.FFT_SIZE);
  private final StrumReader strums = new StrumReader();
  private @Nullable Needle needle;
  private double origin;
  private double playedAt;
  private double strumEndedAt = Double.NEGATIVE_INFINITY;
  private long strumFrom = NONE;
  private int strumLength;
  private boolean strumRings;
  private double pureHertz;
  private int pureFrames;

  public TunerEar(SampleHistory history, Consumer<Event> events) {
    this.history = history;
    this.events = events;
    picks = new PickFinder(history);
  }

  /** Takes each of the listener's strokes. */
  public void heard(Stroke stroke, StringSettings settings) {
    int notes = stroke.sweep().noteCount();
    if (notes >= STRUMMED && !settings.open().isEmpty()) {
      needle = null;
      playedAt = stroke.time();
      strumEndedAt = stroke.decidedAt();
      Double speed = stroke.sweep().notesPerSecond();
      double sweep = speed == null ? 0 : Math.min((notes - 1) / speed, strumEndedAt - playedAt);
      strumFrom = positionAt(playedAt + sweep) + STRUM_ATTACK;
      strumLength = FIRST_READ;
      strumRings = true;
    }
  }

  /** Call every 10 ms. {@code origin} is the time of position 0. */
  public void advance(PitchFrame frame, StringSettings settings, double origin) {
    this.origin = origin;
    Pick pick = picks.advance(settings, origin);
    if (pick != null && pick.time() > strumEndedAt) {
      // Even a hand laid on the strings ends what can be read of a strum.
      strumFrom = NONE;
      Double midi = pick.midi();
      if (midi != null) {
        follow(positionAt(pick.time()), Pitch.hertz(midi, settings.a4()));
      }
    }
    if (isHeld(frame) && needle == null && !strumRings) {
      follow(history.end() - Needle.FIRST_FRAME, frame.hertz());
    }
    if (!picks.isWaiting()) {
      moveNeedle(settings.a4());
      readStrum(settings);
    }
  }

  private long positionAt(double time) {
    return Math.round((time - origin) * Analysis.RATE);
  }

  private void follow(long start, double hertz) {
    needle = new Needle(history, spectrum, start, hertz);
    playedAt = origin + Analysis.seconds(start);
    strumRings = false;
  }

  private boolean isHeld(PitchFrame frame) {
    strumRings &= frame.level() > LOUD;
    boolean same = Math.abs(frame.hertz() - pureHertz) < SAME_PITCH * pureHertz;
    pureFrames = same && frame.aperiodicity() < PURE && frame.level() > LOUD ? pureFrames + 1 : 0;
    pureHertz = frame.hertz();
    return pureFrames >= PURE_FRAMES;
  }

  private void moveNeedle(double a4) {
    Needle moving = needle;
    if (moving == null || !moving.isDue()) {
      return;
    }
    if (!moving.advance()) {
      needle = null;
      pureFrames = 0;
    } else if (moving.isReady()) {
      events.accept(new TunerReading(playedAt, Pitch.midiOf(moving.hertz(), a4)));
    }
  }

  private void readStrum(StringSettings settings) {
    if (strumFrom == NONE || history.end() < strumFrom + strumLength) {
      return;
    }
    Map<Integer, Double> cents = strums.read(history, strumLength, settings.open(), settings.a4());
    if (cents.size() >= STRUMMED) {
      events.accept(new OpenStrings(playedAt, cents));
    }
    strumLength += READ_EVERY;
    if (strumLength > LAST_READ) {
      strumFrom = NONE;
    }
  }
}
