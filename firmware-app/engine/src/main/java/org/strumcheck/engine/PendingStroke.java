package org.strumcheck.engine;

import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.chord.ChordReading;
import org.strumcheck.engine.chord.PitchFeatures;
import org.strumcheck.engine.chord.PitchReader;
import org.strumcheck.engine.chord.Span;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.event.Judgement;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.note.Played;
import org.strumcheck.engine.stroke.FrameFeatures;
import org.strumcheck.engine.stroke.Gesture;
import org.strumcheck.engine.stroke.OrderFeatures;

/**
 * A gesture that has begun and has not been judged yet. It decides when enough has been heard, and
 * whether the gesture was a stroke at all. Positions count analysis samples; odds are log-odds.
 */
final class PendingStroke {
  /**
   * The longest wait for a sweep's next string, with the time that the tracker takes to hear it.
   */
  private static final int PATIENCE = Analysis.samples(0.36);

  /** The last frame within the ring: the pitch network reads no further. */
  private static final int RIPE = PitchFeatures.RING - FrameFeatures.HOP;

  /** The next stroke's pick lands on the strings a little before they sound. */
  private static final int BEFORE_NEXT = Analysis.samples(0.005);

  /** Plainly a single note, whatever its pitches seem to be. */
  private static final double NO_STRUM = -4;

  /** How far the pitch network's second note can overrule the tracker's doubts. */
  private static final double MOST_FOR_SECOND_NOTE = 5;

  /** A first look stands if its pitches are this likely to be exactly right. */
  private static final double SURE_PITCHES = 0.8;

  /** To blame the player it takes more, since a false red costs more than a late one. */
  private static final double SURE_ENOUGH_TO_BLAME = 0.95;

  private static final double SURE_SWEEP_OVER = -2.5;
  private static final double SURE_STRUM = 2;

  private static final int LONGEST_RUN_UP = Analysis.samples(0.3);
  private static final double RUN_UP_SHARE = 0.25;
  private static final double RUN_UP_SHARE_AFTER_SILENCE = 0.4;

  private final Gesture gesture;
  private final Analysers analysers;
  private final SampleHistory history;
  private final InputFlaws flaws;
  private final StrokeReport report;
  private long lookedAfter = -1;

  /** An arrow was lit for a sure strum. It stays a stroke even if it is choked at once. */
  private boolean promised;

  PendingStroke(Gesture gesture, Analysers analysers, StrokeReport report) {
    this.gesture = gesture;
    this.analysers = analysers;
    this.report = report;
    history = analysers.shared().history();
    flaws = analysers.shared().flaws();
  }

  /** The next position at which the direction could be told. */
  long motionDue() {
    return gesture.start() + OrderFeatures.SPAN;
  }

  /** Sends the motion, if this is a stroke and its direction is clear by now. */
  void tryMotion(double now) {
    boolean plainlyAStroke = gesture.strumOdds() > 0 && gesture.startOdds() > 0;
    if (plainlyAStroke && history.end() >= motionDue()) {
      promised |= report.tryMotion(now) && isSurelyAStrum();
    }
  }

  /**
   * Sends the stroke now, if it is plainly over and no more listening could change what it was.
   * Each last string gets one such look. Null means not yet.
   */
  @Nullable Played trySettle(double now) {
    long position = history.end();
    if (lookedAfter == gesture.lastString()
        || position - gesture.lastString() < PitchFeatures.FIRST_LOOK
        || position - gesture.start() < analysers.samplesNeeded()
        || !isPlainlyAWholeStroke()) {
      return null;
    }
    lookedAfter = gesture.lastString();
    Span span = new Span(gesture.start(), gesture.lastString(), position);
    if (analysers.shared().tone().mayBeMuted(history, span)) {
      return null;
    }
    PitchReader.Pitches pitches = read(span);
    double confidence = pitches.plainest().confidence();
    if (confidence <= SURE_PITCHES || pitches.plainest().notes().size() <= 2) {
      return null;
    }
    StrokeSound sound = new StrokeSound(history, span, position, pitches);
    ChordReading reading = report.read(sound);
    Judgement judgement = reading.judgement();
    boolean blames = judgement != null && judgement.verdict() != Verdict.CORRECT;
    if (blames && confidence <= SURE_ENOUGH_TO_BLAME) {
      return null;
    }
    report.sendStroke(sound, reading, true, now);
    return new Played(true, pitches.plainest());
  }

  private boolean isPlainlyAWholeStroke() {
    return isSurelyAStrum() && gesture.sweepingOdds() < SURE_SWEEP_OVER;
  }

  private boolean isSurelyAStrum() {
    return gesture.startOdds() > Gesture.CLEAR_START && gesture.strumOdds() > SURE_STRUM;
  }

  private PitchReader.Pitches read(Span span) {
    return analysers.shared().pitches().read(history, span, analysers.settings().a4());
  }

  /** Whether the last string has rung for long enough. */
  boolean isRipe() {
    long position = history.end();
    boolean mayGrow = gesture.maySweepOn() || gesture.strumOdds() < 0;
    return position - gesture.lastString() >= (mayGrow ? PATIENCE : RIPE)
        && position - gesture.start() >= analysers.samplesNeeded();
  }

  /** Judges what was heard before position {@code limit}, and sends it if it was a stroke. */
  Played close(long limit, double now) {
    if (isRunUp(limit)) {
      return Played.UNKNOWN;
    }
    long end = Math.min(gesture.lastString() + PitchFeatures.RING, limit - BEFORE_NEXT);
    Span span = new Span(gesture.start(), Math.min(gesture.lastString(), end), end);
    PitchReader.Pitches pitches = read(span);
    double secondNote = pitches.plainest().oddsOfNote(2);
    boolean scratched = gesture.scratchOdds() > 0 && secondNote < 0;
    if (!promised && !isStroke(scratched, secondNote)) {
      return new Played(false, pitches.plainest());
    }
    StrokeSound sound = new StrokeSound(history, span, limit, pitches);
    report.sendStroke(sound, report.read(sound), !scratched && secondNote > -1, now);
    return new Played(true, pitches.plainest());
  }

  private boolean isStroke(boolean scratched, double secondNote) {
    double start = gesture.startOdds() - Gesture.CLEAR_START;
    if (scratched) {
      return start > 0 && gesture.strumOdds() > 0;
    }
    return gesture.strumOdds() >= NO_STRUM
        && Math.min(2 * start, gesture.strumOdds()) + Math.min(MOST_FOR_SECOND_NOTE, secondNote)
            > 0;
  }

  /**
   * A faint sound just before a much louder stroke is the hand finding the strings. Out of silence
   * it need not be as faint, since there is no rhythm for it to be a light stroke of.
   */
  private boolean isRunUp(long limit) {
    long start = gesture.start();
    if (limit - start >= LONGEST_RUN_UP) {
      return false;
    }
    float own = flaws.peak(start, limit - FrameFeatures.HOP);
    float before = flaws.peak(Math.max(0, start - LONGEST_RUN_UP), start - 3L * FrameFeatures.HOP);
    double share = before < RUN_UP_SHARE * own ? RUN_UP_SHARE_AFTER_SILENCE : RUN_UP_SHARE;
    return own < share * flaws.peak(limit, history.end());
  }
}
