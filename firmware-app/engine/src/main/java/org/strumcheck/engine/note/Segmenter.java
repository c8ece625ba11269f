package org.strumcheck.engine.note;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Technique;
import org.strumcheck.engine.music.Pitch;
import org.strumcheck.engine.tone.ToneAnalyser;

/**
 * Decides where notes begin, and whether a pick or the fretting hand began them. The gesture
 * tracker flags any change of pitch, even a bend, so its onsets are only candidates. Times are in
 * frames and odds are log-odds.
 */
final class Segmenter {
  /** The odds of an onset that needs no second witness. */
  private static final double LIKELY = 1;

  private static final double SURE = 2;

  /** In the middle of playing, fainter onsets are believed than after silence. */
  private static final double PLAUSIBLE = -0.5;

  /** Semitones that a quick bend covers while its pitch is being confirmed. */
  private static final double SETTLING = 0.8;

  /** A new note gains at least this share of the power. Less is an old one being uncovered. */
  private static final double LEAST_NEW = 0.2;

  /** A pick's scrape may hide the pitch for this long. */
  private static final int LONGEST_SCRAPE = 20;

  /** A hammer-on or pull-off leaves YIN without a pitch for no longer than its frame lasts. */
  private static final int LONGEST_BREAK = 3;

  /** No hand picks one string twice within this time. */
  private static final int QUICKEST_REPEAT = 7;

  /** An attack that the tracker missed counts if no onset lies this near to it. */
  private static final int APART = 12;

  /** The aperiodicity below which no pick has touched the string. */
  private static final double UNDISTURBED = 0.15;

  /** A string that changes fret loses less than this factor of its level. */
  private static final double DAMPED = 4;

  /**
   * A pluck this long after an onset is not that onset's own; the tracker hears later ones itself.
   */
  private static final int EARLIEST_PLUCK = 3;

  private static final int LATEST_PLUCK = 9;

  /** More than a hammer-on adds. */
  private static final double PLUCK_RISE_DB = 5;

  /** The odds of an onset that both the tracker and such a rise speak for. */
  private static final double SECONDED = 0.5;

  /** A pitch that gains this share of the power is the new note, however noisy its attack. */
  private static final double MOSTLY_NEW = 0.45;

  private final Contour contour;
  private final Voice voice;
  private final Strike strike;
  private final Attack attack;
  private final Legato legato;
  private NoteSettings settings;
  private double origin;
  private long lastOnset;
  private boolean pitchAwaited;

  Segmenter(
      SampleHistory history,
      Contour contour,
      NoteSettings settings,
      ToneAnalyser tones,
      Consumer<Event> events) {
    this.contour = contour;
    this.settings = settings;
    voice = new Voice(history, contour, tones, events);
    strike = new Strike(history, contour);
    attack = new Attack(history);
    legato = new Legato(history, contour);
  }

  void configure(NoteSettings changed) {
    settings = changed;
  }

  /** Sets the time of position 0. */
  void setOrigin(double time) {
    origin = time;
  }

  void end(long position) {
    voice.end(position);
  }

  /** Weighs an onset by the sound up to position {@code limit}, where the next one is. */
  void onset(Onset flagged, long limit) {
    Onset onset = atThePluck(flagged, limit);
    long at = onset.frame();
    lastOnset = at;
    pitchAwaited = false;
    strike.measure(onset.position(), limit, settings);
    strike.consult(onset.played().pitch());
    boolean ringing = voice.isSounding() && at - voice.followedAt() <= LONGEST_BREAK + 1;
    measureAttack(
        onset.position(), ringing ? Math.min(strike.midi(), voice.pitch()) : strike.midi());
    boolean moved = Math.abs(strike.midi() - voice.pitch()) >= Legato.LEAST_MOVE;
    if (ringing
        && attack.isSoft()
        && Math.abs(strike.midi() - voice.pitch()) < Legato.WIDEST_STEP
        && contour.isUnbroken(at - 2, at + 7)
        && (moved || contour.worstAperiodicity(at - 2, at + 3) < UNDISTURBED)) {
      return; // The string rings on, and the legato will follow it.
    }
    if (onset.played().stroke() && !strike.isAlone()) {
      voice.end(onset.position());
    } else if (!bringsPitch(onset)) {
      pitchAwaited = onset.odds() > (ringing ? PLAUSIBLE : 0);
    } else if (voice.isSounding() && !moved) {
      if (isPickedAgain(onset)) {
        pick(onset.position(), strike.midi());
      }
    } else if (isCredible(onset)) {
      if (ringing && isStep(at)) {
        begin(onset.position(), strike.midi(), Legato.stepping(strike.midi() - voice.pitch()));
      } else {
        pick(onset.position(), strike.midi());
      }
    }
  }

  /**
   * The tracker may flag the finger's landing or the pick's touch, and is then deaf to the pluck
   * that follows. So an onset moves on to a leap in level, if one comes soon after it.
   */
  private Onset atThePluck(Onset onset, long limit) {
    long at = onset.frame();
    long last = Math.min(at + LATEST_PLUCK, Contour.frameAt(limit) - QUICKEST_REPEAT / 2);
    long pluck = contour.steepestRise(at - 1, last);
    boolean later = pluck - at >= EARLIEST_PLUCK && contour.riseDb(pluck) > PLUCK_RISE_DB;
    double odds = voice.isSounding() ? Math.max(onset.odds(), SECONDED) : onset.odds();
    return later && !onset.played().stroke()
        ? new Onset(pluck * Contour.HOP, odds, onset.played())
        : onset;
  }

  /** Within a line, a sure onset needs less proof of its pitch than a sound out of nowhere. */
  private boolean bringsPitch(Onset onset) {
    boolean inLine = voice.isSounding() && onset.odds() > SURE;
    return strike.isPitched() || (inLine && strike.isLegible() && strike.newShare() > MOSTLY_NEW);
  }

  private boolean isCredible(Onset onset) {
    if (onset.odds() < (voice.isSounding() ? PLAUSIBLE : 0)) {
      return (strike.isClean() || strike.isDistinct())
          && attack.isHard()
          && contour.isFlat(onset.frame() + 5, 10, 0.4);
    }
    if (onset.odds() > SURE && strike.isDistinct()) {
      return true;
    }
    return (strike.newShare() > LEAST_NEW || (attack.isHard() && strike.isWitnessed()))
        && (strike.isWitnessed() || strike.isDistinct() || onset.odds() > LIKELY);
  }

  private boolean isPickedAgain(Onset onset) {
    if (attack.isDamping()
        || (onset.frame() - voice.startFrame() < QUICKEST_REPEAT && !attack.isHard())) {
      return false;
    }
    if (onset.odds() < LIKELY) {
      return attack.isHard() && strike.newShare() > 2 * LEAST_NEW;
    }
    return !(attack.isSoft() || attack.isClick())
        || (onset.odds() > SURE && strike.newShare() > LEAST_NEW);
  }

  private boolean isStep(long at) {
    return Math.abs(strike.midi() - voice.pitch()) < Legato.WIDEST_STEP
        && (attack.isSoft() || (attack.isHammered() && strike.isClean()))
        && contour.unpitched(at - 5, at + 7) <= LONGEST_BREAK;
  }

  /** Takes a frame. The next onset, or the present if none is known, is at {@code nextOnset}. */
  void frame(long frame, long nextOnset) {
    if (voice.isSounding()) {
      Legato.Change change = legato.follow(frame, voice.followedAt(), settings.a4());
      if (change != null) {
        changeFret(change);
      }
      voice.follow(frame);
    }
    if (pitchAwaited && frame - lastOnset <= LONGEST_SCRAPE && nextOnset - frame > APART / 2) {
      awaitPitch(frame);
    } else if (frame - lastOnset > APART
        && nextOnset - frame > APART
        && contour.swells(frame, Range.isFretted(settings.instrument()))) {
      lastOnset = frame;
      pick(frame * Contour.HOP, contour.medianMidi(frame + 5, frame + APART));
    }
  }

  private void awaitPitch(long frame) {
    if (contour.isFlat(frame, 6, SETTLING)
        && contour.level(frame) > contour.level(lastOnset - 3) / 2) {
      pitchAwaited = false;
      long position = Math.max(lastOnset, frame - 5) * Contour.HOP;
      strike.measure((frame - 2) * Contour.HOP, frame * Contour.HOP, settings);
      boolean known = voice.isSounding() && Math.abs(strike.midi() - voice.pitch()) < 1;
      if (strike.isPitched() && (!known || !(attack.isSoft() || attack.isDamping()))) {
        pick(position, strike.midi());
      }
    }
  }

  private void changeFret(Legato.Change change) {
    long position = change.arrived() * Contour.HOP;
    voice.end((change.left() + 1) * Contour.HOP);
    // When a note is damped, YIN turns to whatever else was ringing.
    strike.measure(position, position, settings);
    boolean sliding = change.technique() == Technique.SLIDE;
    if (contour.level(change.arrived() + 5) < contour.level(change.left() - 1) / DAMPED
        || (!sliding && strike.newShare() < LEAST_NEW / 2)) {
      return;
    }
    measureAttack(position, Math.min(change.midi(), voice.pitch()));
    boolean fingered = attack.isSoft() || attack.isHammered() || (sliding && !attack.isHard());
    voice.begin(
        position, time(position), change.midi(), fingered ? change.technique() : null, settings);
  }

  private void measureAttack(long position, double midi) {
    attack.measure(position, Pitch.hertz(midi, settings.a4()));
  }

  private void pick(long position, double midi) {
    if (!attack.isSoft()) {
      voice.dropIfPreparing(Contour.frameAt(position), midi);
    }
    begin(position, midi, null);
  }

  private void begin(long position, double midi, @Nullable Technique by) {
    voice.end(position);
    voice.begin(position, time(position), midi, by, settings);
    legato.begin(Contour.frameAt(position), midi);
  }

  private double time(long position) {
    return origin + Analysis.seconds(position);
  }
}
