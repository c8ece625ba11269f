package org.strumcheck.engine.mode;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.PitchFrame;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Mode;
import org.strumcheck.engine.event.ModeChunk;
import org.strumcheck.engine.music.Instrument;
import org.strumcheck.engine.music.Pitch;
import org.strumcheck.engine.net.Classifier;
import org.strumcheck.engine.note.Played;
import org.strumcheck.engine.note.Range;
import org.strumcheck.engine.stroke.Gesture;

/**
 * Names the playing mode of each chunk as it ends, by the paper's vote of frames or by a classifier
 * of the whole {@link Passage}. Times are the stream's, in seconds.
 */
public final class ModeTracker {
  /** Samples between calls to {@link #advance}, and so the most by which a chunk is late. */
  public static final int STEP = Features.HOP / 5;

  /** The paper's: a bar of four at 160 bpm. */
  public static final double USUAL_CHUNK = 1.5;

  public static final String FILE = "passages.tsv";
  private static final Classifier SHIPPED = Classifier.shipped(ModeTracker.class, FILE);

  private static final double SHORTEST_CHUNK = 0.25;
  private static final double LONGEST_CHUNK = 16;

  /** A string 30 dB down is still heard to ring, though too faint to be classified. */
  private static final double AUDIBLE_DB = -30;

  /** Far less than a sample: absorbs the rounding of chunk boundaries. */
  private static final double INSTANT = 1e-7;

  private final SteadyFrames gate = new SteadyFrames();
  private final Features features = new Features();
  private final Frames frames = new Frames(Analysis.samples(LONGEST_CHUNK + 1) / Features.HOP);
  private final RecentGestures attacks = new RecentGestures();
  private final Passage passage = new Passage();
  private final Consumer<Event> events;
  private FrameClassifier classifier = FrameClassifier.shipped();
  private UnaryOperator<double[]> passages = values -> shipped().chances(values);
  private ContextVote context = ContextVote.FRESH;
  private Instrument instrument = Instrument.GUITAR;
  private boolean byThePaper;
  private double chunkSeconds = USUAL_CHUNK;
  private double origin;
  private double start;

  /** The classifier of passages in the jar. */
  public static Classifier shipped() {
    return SHIPPED.fedWith(Passage.FEATURES);
  }

  public ModeTracker(Consumer<Event> events) {
    this.events = events;
  }

  public void configure(Instrument played, boolean votesByThePaper) {
    instrument = played;
    byThePaper = votesByThePaper;
  }

  /**
   * {@code ofPassages} gives the chances of {@link ContextVote#LABELS} from a passage's features.
   */
  public void use(FrameClassifier ofFrames) {
    classifier = ofFrames;
  }

  public void use(UnaryOperator<double[]> ofPassages) {
    passages = ofPassages;
  }

  /** From now on chunks end a whole number of lengths before or after the origin. */
  public void setChunks(double seconds, double newOrigin) {
    if (!(seconds >= SHORTEST_CHUNK && seconds <= LONGEST_CHUNK)) {
      throw new IllegalArgumentException("A chunk lasts from 0.25 to 16 seconds, not " + seconds);
    }
    if (!Double.isFinite(newOrigin)) {
      throw new IllegalArgumentException("Chunks cannot be counted from " + newOrigin);
    }
    chunkSeconds = seconds;
    origin = newOrigin % seconds;
  }

  public void begin(double time, Gesture gesture) {
    attacks.add(time, gesture);
  }

  /** Says what the latest gesture was. */
  public void decide(Played played) {
    if (played.pitches() != null) {
      attacks.struck(played.pitches());
    }
  }

  public void heard(Event event) {
    attacks.heard(event);
  }

  /** Call after every {@link #STEP} samples, with the notes' latest frame. */
  public void advance(SampleHistory history, PitchFrame pitch, double now) {
    // With the attacks to go by, overlapping frames are not worth their cost.
    int hop = byThePaper ? Features.HOP : Features.FRAME;
    if (history.end() % hop == 0) {
      addFrame(history, pitch, now - Analysis.seconds(Features.FRAME / 2));
    }
    closeWholeChunks(now);
  }

  /** Sends what there is of the last chunk. */
  public void finish(double now) {
    closeWholeChunks(now);
    if (now - start >= Analysis.seconds(Features.FRAME)) {
      close(now);
    }
  }

  public ModeChunk soFar(double now) {
    return new ModeChunk(start, now, vote(frames.countBefore(now)).mode);
  }

  private record Vote(Mode mode, ContextVote context) {}

  private Vote vote(int count) {
    if (byThePaper) {
      return new Vote(PaperVote.of(frames, count), ContextVote.FRESH);
    }
    passage.hear(frames, count, attacks, Range.sustains(instrument));
    if (!passage.isPlayed()) {
      return new Vote(Mode.SILENCE, ContextVote.FRESH);
    }
    if (instrument == Instrument.BASS) {
      return new Vote(Mode.BASS, ContextVote.FRESH);
    }
    boolean weighed = passage.isTelling(start) || context.equals(ContextVote.FRESH);
    ContextVote next = weighed ? context.after(passages.apply(passage.features())) : context;
    Mode mode = next.likeliest();
    return new Vote(mode != Mode.MELODY && passage.isBossa() ? Mode.BOSSA : mode, next);
  }

  private void addFrame(SampleHistory history, PitchFrame pitch, double time) {
    gate.advance(history);
    Frames.Frame frame = frames.add();
    frame.time = time;
    frame.levelDb = gate.levelDb();
    frame.audible = gate.isWithin(AUDIBLE_DB);
    frame.steady = gate.isSteady();
    frame.midi = pitch.hertz() > 0 ? Pitch.midiOf(pitch.hertz(), Pitch.STANDARD_A4) : 0;
    frame.aperiodicity = pitch.aperiodicity();
    frame.mode = Mode.SILENCE;
    if (frame.steady && byThePaper) {
      features.analyse(history);
      frame.classify(features, classifier);
    }
  }

  /** The whole chunks in a long gap in the input go out as one. */
  private void closeWholeChunks(double now) {
    double latest = boundaryUpTo(now);
    if (latest > start + INSTANT) {
      double next = boundaryUpTo(start) + chunkSeconds;
      if (next < latest - INSTANT) {
        close(next);
      }
      close(latest);
    }
  }

  private double boundaryUpTo(double time) {
    return origin + Math.floor((time + INSTANT - origin) / chunkSeconds) * chunkSeconds;
  }

  private void close(double end) {
    int count = frames.countBefore(end);
    Vote vote = vote(count);
    context = vote.context;
    frames.drop(count);
    attacks.forgetBefore(end - Passage.LONGEST_RING);
    ModeChunk chunk = new ModeChunk(start, end, vote.mode);
    start = end;
    events.accept(chunk);
  }
}
