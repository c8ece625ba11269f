package org.strumcheck.engine;

import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.chord.PitchReader;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.DcBlocker;
import org.strumcheck.engine.dsp.Resampler;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.event.DeadString;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.ModeChunk;
import org.strumcheck.engine.event.Motion;
import org.strumcheck.engine.event.Note;
import org.strumcheck.engine.event.PitchReading;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.mode.FrameClassifier;
import org.strumcheck.engine.mode.ModeTracker;
import org.strumcheck.engine.music.Target;
import org.strumcheck.engine.net.Classifier;
import org.strumcheck.engine.net.Models;
import org.strumcheck.engine.note.NoteSettings;
import org.strumcheck.engine.note.NoteTracker;
import org.strumcheck.engine.note.Played;
import org.strumcheck.engine.note.StrikeJudge;
import org.strumcheck.engine.stroke.DirectionVotes;
import org.strumcheck.engine.stroke.FrameFeatures;
import org.strumcheck.engine.stroke.Gesture;
import org.strumcheck.engine.stroke.GestureTracker;
import org.strumcheck.engine.tone.Thuds;
import org.strumcheck.engine.tone.ToneAnalyser;
import org.strumcheck.engine.tone.Touch;

/**
 * Samples in, events out: for each stroke a {@link Motion}, then a {@link Stroke}; for each single
 * note a {@link Note}, once it has ended; for a pluck with no pitch a {@link DeadString}.
 *
 * <p>It is causal, and gives the same events whatever the block size. One thread makes all calls,
 * and receives the events during them.
 */
public final class Listener {
  public static final int LOWEST_RATE = 16_000;
  public static final int HIGHEST_RATE = 192_000;

  /** The slowest sweep, the wait after it and what was heard before it. */
  private static final int HISTORY = Analysis.samples(3);

  /** After this much silence nothing is pending, so a longer gap need only be counted. */
  private static final int SECONDS_TO_SETTLE = 2;

  private final int sampleRate;
  private final DeadStrings events;
  private final Resampler resampler;
  private final DcBlocker dcBlocker = new DcBlocker();
  private final SampleHistory history = new SampleHistory(HISTORY);
  private final InputFlaws flaws;
  private final GestureTracker tracker;
  private final NoteTracker notes;
  private final ModeTracker modes;
  private final ToneAnalyser tones = new ToneAnalyser();
  private final Thuds thuds = new Thuds(this::thud);
  private final Focused focused;
  private Analysers analysers;
  private @Nullable Target target;
  private @Nullable Target earlierTarget;
  private double targetSetAt;
  private @Nullable PendingStroke pending;
  private long skipped;
  private boolean onlyStrokes;

  public Listener(int sampleRate, ListenerSettings settings, Consumer<Event> events) {
    this(sampleRate, settings, Models.shipped(), events);
  }

  /** For the lab, which measures models other than the shipped ones. Not a supported interface. */
  public Listener(
      int sampleRate, ListenerSettings settings, Models models, Consumer<Event> events) {
    if (sampleRate < LOWEST_RATE || sampleRate > HIGHEST_RATE) {
      throw new IllegalArgumentException(
          "The sample rate must be from 16000 to 192000 Hz, not " + sampleRate);
    }
    this.sampleRate = sampleRate;

    focused = new Focused(history, events);
    modes = new ModeTracker(events);
    this.events = new DeadStrings(events.andThen(modes::heard).andThen(focused::heard));
    flaws = new InputFlaws(sampleRate);
    Analysers.Shared shared =
        new Analysers.Shared(
            history,
            flaws,
            new DirectionVotes(models.order()),
            new PitchReader(models.pitches()),
            tones);
    analysers = new Analysers(shared, settings);
    tracker = new GestureTracker(models.tracker(), this::begin);
    notes = new NoteTracker(history, forNotes(settings), tones, this.events);
    resampler = new Resampler(sampleRate, Analysis.RATE, this::analyse);
    configure(settings);
  }

  /** Takes the next mono samples, whose full scale is 1. */
  public void hear(float[] samples, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, samples.length);
    int end = offset + length;
    for (int at = offset; at < end; ) {
      // Flaws are noted a run at a time, so a run ends where they may next be asked for.
      int run = Math.min(end - at, resampler.inputsFor(samplesToNextDecision()));
      int sound = flaws.note(samples, at, run);
      resampler.accept(samples, at, sound);
      at += sound;
      if (sound < run) {
        samplesLost(1);
        at++;
      }
    }
  }

  private int samplesToNextDecision() {
    long position = history.end();
    long toFrameEnd = FrameFeatures.HOP - position % FrameFeatures.HOP;
    long toMotion = pending == null ? 0 : pending.motionDue() - position;
    return (int) (toMotion > 0 ? Math.min(toMotion, toFrameEnd) : toFrameEnd);
  }

  /** Sets what strokes that start from now on are judged against; null for no verdicts. */
  public void setTarget(@Nullable Target newTarget) {
    if (seconds() > targetSetAt) {
      earlierTarget = target;
    }
    target = newTarget;
    targetSetAt = seconds();
  }

  /** Applies to strokes that are found from now on. */
  public void configure(ListenerSettings settings) {
    focused.configure(settings);
    analysers = analysers.with(settings);
    notes.configure(forNotes(settings));
    tones.followPaper(settings.toneEngine() == ToneEngine.PAPER);
    modes.configure(settings.instrument(), settings.modeEngine() == ModeEngine.PAPER);
  }

  private static NoteSettings forNotes(ListenerSettings settings) {
    return new NoteSettings(settings.instrument(), settings.a4());
  }

  /** Switches on or off a {@link PitchReading} every 40 ms while one pitch sounds. Off at first. */
  public void sendPitchReadings(boolean on) {
    notes.sendPitchReadings(on);
  }

  /** Stops or resumes the search for notes and modes, to spare a computer that cannot keep up. */
  public void hearOnlyStrokes(boolean on) {
    onlyStrokes = on;
  }

  /** Adds the events for tuning or for checking strings. At first it is {@link Focus#PLAYING}. */
  public void focusOn(Focus focus) {
    focused.on(focus);
  }

  /**
   * Sets the chunks that each get one playing mode; for one a bar, pass the bar's length and the
   * time of any bar line. The chunk under way ends at the next such line, or at once if it has
   * passed one. At first chunks last 1.5 s and count from 0.
   *
   * @param seconds from 0.25 to 16
   * @param origin a time as {@link #seconds} counts it, past or future
   */
  public void setModeChunks(double seconds, double origin) {
    modes.setChunks(seconds, origin);
  }

  /** The mode of the chunk under way, by what has been heard of it. Asking changes nothing. */
  public ModeChunk modeSoFar() {
    return modes.soFar(seconds());
  }

  /** For the lab, which leaves recordings out of training. Not a supported interface. */
  public void classifyModesWith(FrameClassifier frames) {
    modes.use(frames);
  }

  /** The same, with the judge of passages too. */
  public void classifyModesWith(FrameClassifier frames, UnaryOperator<double[]> passages) {
    modes.use(frames);
    modes.use(passages);
  }

  /** For the lab, which leaves instruments out of training. Not a supported interface. */
  public void classifyTouchWith(Map<Touch, Classifier> classifiers) {
    tones.use(classifiers);
  }

  /** For the lab, which trains the judge of notes. Not a supported interface. */
  public void judgeStrikesWith(StrikeJudge judge) {
    notes.use(judge);
  }

  /** Lets time pass for samples that never arrived. A stroke that they touch is unsure. */
  public void samplesLost(long count) {
    if (count < 0) {
      throw new IllegalArgumentException("Cannot lose " + count + " samples");
    }
    long silence = Math.min(count, (long) SECONDS_TO_SETTLE * sampleRate);
    for (long i = 0; i < silence; i++) {
      flaws.noteLoss();
      resampler.accept(0);
    }
    skipped += count - silence;
  }

  /** Ends the input: a stroke that is still open is decided on what has been heard. */
  public void finish() {
    close(history.end());
    notes.finish();
    events.advance(Double.POSITIVE_INFINITY);
    modes.finish(seconds());
  }

  /** The length of the input so far, lost samples included. */
  public double seconds() {
    return (double) (resampler.inputs() + skipped) / sampleRate;
  }

  /** The time of position 0, which moves when lost samples are skipped. */
  private double origin() {
    return (double) skipped / sampleRate;
  }

  private void analyse(float sample) {
    history.add(dcBlocker.next(sample));
    long position = history.end();
    boolean frameEnds = position % FrameFeatures.HOP == 0;
    if (frameEnds) {
      flaws.advance(position);
      tracker.advance(history);
      if (onlyStrokes) {
        notes.rest();
      } else {
        notes.advance(origin());
      }
      focused.advance(notes.frame(), origin());
    }
    if (position % Thuds.HOP == 0) {
      thuds.advance(history, analysers.settings().instrument());
      events.advance(seconds());
    }
    PendingStroke stroke = pending;
    if (stroke != null && (frameEnds || position == stroke.motionDue())) {
      stroke.tryMotion(seconds());
      if (stroke.isRipe()) {
        close(position);
      } else {
        decide(stroke.trySettle(seconds()));
      }
    }
    if (position % ModeTracker.STEP == 0 && !onlyStrokes) {
      double now = Analysis.seconds(position) + origin();
      modes.advance(history, notes.frame(), now);
    }
  }

  private void begin(Gesture gesture) {
    close(gesture.start());
    double time = Analysis.seconds(gesture.start()) + origin();
    Target meant = time >= targetSetAt ? target : earlierTarget;
    StrokeReport report = new StrokeReport(gesture, time, meant, analysers, events);
    pending = new PendingStroke(gesture, analysers, report);
    if (!onlyStrokes) {
      modes.begin(time, gesture);
      notes.onset(gesture.start(), gesture.startOdds());
    }
  }

  /** Either edge of a gap in the input is a thud of its own making. */
  private void thud(long start, double[] features) {
    if (flaws.between(start, history.end()).isEmpty() && tones.isDead(features)) {
      events.plucked(Analysis.seconds(start) + origin());
    }
  }

  private void close(long limit) {
    if (pending != null) {
      decide(pending.close(limit, seconds()));
    }
  }

  private void decide(@Nullable Played played) {
    if (played != null) {
      pending = null;
      notes.decide(played);
      modes.decide(played);
    }
  }
}
