package org.strumcheck.engine.mode;

import java.util.function.Consumer;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Mode;
import org.strumcheck.engine.event.ModeChunk;
import org.strumcheck.engine.music.Instrument;
import org.strumcheck.engine.stroke.Gesture;

/**
 * Names the playing mode of each chunk as it ends: frames are classified, and then vote. Times are
 * the stream's, in seconds.
 */
public final class ModeTracker {
  /** Samples between calls to {@link #advance}, and so the most by which a chunk is late. */
  public static final int STEP = Features.HOP / 5;

  /** The paper's: a bar of four at 160 bpm. */
  public static final double USUAL_CHUNK = 1.5;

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
  private final ContextVote context = new ContextVote(attacks);
  private final Consumer<Event> events;
  private FrameClassifier classifier = FrameClassifier.shipped();
  private Instrument instrument = Instrument.GUITAR;
  private boolean byThePaper;
  private double chunkSeconds = USUAL_CHUNK;
  private double origin;
  private double start;

  public ModeTracker(Consumer<Event> events) {
    this.events = events;
  }

  public void configure(Instrument played, boolean votesByThePaper) {
    instrument = played;
    byThePaper = votesByThePaper;
  }

  public void use(FrameClassifier other) {
    classifier = other;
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

  public void heard(Event event) {
    attacks.heard(event);
  }

  /** Call after every {@link #STEP} samples. */
  public void advance(SampleHistory history, double now) {
    // With the attacks to go by, overlapping frames are not worth their cost.
    int hop = byThePaper ? Features.HOP : Features.FRAME;
    if (history.end() % hop == 0) {
      addFrame(history, now - Analysis.seconds(Features.FRAME / 2));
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
    return new ModeChunk(start, now, vote(context.copy(), frames.countBefore(now), now));
  }

  private Mode vote(ContextVote vote, int count, double end) {
    return byThePaper
        ? PaperVote.of(frames, count)
        : vote.of(frames, count, end - start, instrument);
  }

  private void addFrame(SampleHistory history, double time) {
    gate.advance(history);
    Frames.Frame frame = frames.add();
    frame.time = time;
    frame.levelDb = gate.levelDb();
    frame.audible = gate.isWithin(AUDIBLE_DB);
    frame.steady = gate.isSteady();
    if (frame.steady) {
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
    Mode mode = vote(context, count, end);
    frames.drop(count);
    attacks.forgetBefore(end - ChunkSums.LONGEST_RING);
    ModeChunk chunk = new ModeChunk(start, end, mode);
    start = end;
    events.accept(chunk);
  }
}
