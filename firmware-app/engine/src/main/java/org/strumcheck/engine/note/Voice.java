package org.strumcheck.engine.note;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Note;
import org.strumcheck.engine.event.Technique;
import org.strumcheck.engine.music.Pitch;
import org.strumcheck.engine.tone.Tone;
import org.strumcheck.engine.tone.ToneAnalyser;

/** The note that is sounding: follows its pitch, notices its end, and sends it. */
final class Voice {
  /** Semitones a frame. A faster change is a jump, or YIN turning to another string. */
  private static final double FASTEST = 0.8;

  private static final double GLIDING = 0.08;

  /** The frames that a click spoils. */
  private static final int CLICK = 6;

  /** 46 dB below its peak a note is over. */
  private static final double FADED = 0.005;

  /** While YIN has lost the note, its partials are looked for once in so many frames. */
  private static final int SEARCH_EVERY = 10;

  /** The share of the level that a note's lowest partials keep while other strings ring. */
  private static final double STILL_THERE = 0.2;

  /** Frames. Anything shorter is the finger or the pick on its way. */
  private static final int SHORTEST_PICKED = 7;

  /** A trill is quicker than any pick. */
  private static final int SHORTEST_FINGERED = 5;

  /** The semitones by which YIN may be off: twice, three or four times the period, or half. */
  private static final double[] SLIPS = {12, 19.02, 24, -12};

  /** Frames by which a finger may be ahead of the pick. */
  private static final int EARLY_FINGER = 15;

  /** 20 dB below the picked note. */
  private static final double FAINT = 0.1;

  private final SampleHistory history;
  private final ToneAnalyser tones;
  private final Contour contour;
  private final PartialTracker partial;
  private final Ornaments ornaments = new Ornaments();
  private final Consumer<Event> events;
  private NoteSettings settings = NoteSettings.USUAL;
  private @Nullable Technique reachedBy;
  private @Nullable Tone tone;
  private boolean sounding;
  private boolean gliding;
  private double time;
  private long start;
  private double struck;
  private double pitch;
  private double peak;
  private long followedAt;
  private long heardAt;

  Voice(SampleHistory history, Contour contour, ToneAnalyser tones, Consumer<Event> events) {
    this.tones = tones;
    this.history = history;
    this.contour = contour;
    this.events = events;
    partial = new PartialTracker(history);
  }

  /** Starts a note at a position and time. The last one must have ended. */
  void begin(
      long position, double time, double midi, @Nullable Technique by, NoteSettings settings) {
    this.time = time;
    this.settings = settings;
    sounding = true;
    start = position;
    reachedBy = Range.isFretted(settings.instrument()) ? by : null;
    tone = null;
    struck = midi;
    pitch = midi;
    peak = 0;
    gliding = false;
    followedAt = Contour.frameAt(position);
    heardAt = followedAt;
    ornaments.clear();
  }

  boolean isSounding() {
    return sounding;
  }

  /** The latest pitch. */
  double pitch() {
    return pitch;
  }

  /** The latest frame in which YIN had this note. */
  long followedAt() {
    return followedAt;
  }

  long startFrame() {
    return Contour.frameAt(start);
  }

  void follow(long frame) {
    peak = Math.max(peak, contour.level(frame));
    double heard = contour.midi(frame);
    double folded = unfolded(heard);
    boolean pastAttack = frame >= startFrame() + 2;
    if (pastAttack && contour.isPitched(frame) && Math.abs(folded - pitch) < reach(frame)) {
      gliding = Math.abs(folded - pitch) > GLIDING;
      pitch = folded;
      followedAt = frame;
      heardAt = frame;
      ornaments.add(frame - startFrame(), pitch);
    } else if (frame - heardAt >= SEARCH_EVERY && (frame - heardAt) % SEARCH_EVERY == 0) {
      if (isStillThere(frame)) {
        heardAt = frame;
      } else if (frame - heardAt > SEARCH_EVERY) {
        end(Math.max(heardAt + 1, startFrame() + shortest()) * Contour.HOP);
      }
    }
    if (contour.level(frame) < FADED * peak) {
      end(frame * Contour.HOP);
    }
    if (sounding && heardAt * Contour.HOP - start >= ToneAnalyser.SPAN) {
      tone(start + ToneAnalyser.SPAN);
    }
  }

  /** A pitch that was on the move when a click hid it will have moved on. */
  private double reach(long frame) {
    long hidden = frame - followedAt;
    return gliding && hidden > 1 && hidden <= CLICK ? 2 * FASTEST : FASTEST;
  }

  /** YIN takes the octave above when odd partials fade, or a period shared with another string. */
  private double unfolded(double heard) {
    for (double slip : SLIPS) {
      if (Math.abs(heard + slip - pitch) < FASTEST) {
        return heard + slip;
      }
    }
    return heard;
  }

  /**
   * Forgets the note if it only prepared the one that is picked at this frame: the finger reaches
   * its fret a moment before the pick, and the string sounds faintly.
   */
  void dropIfPreparing(long frame, double picked) {
    long age = frame - startFrame();
    boolean fretted = reachedBy != null && age < EARLY_FINGER && Math.abs(picked - pitch) < 1;
    if (fretted || (age < 2 * EARLY_FINGER && peak < FAINT * contour.level(frame + 4))) {
      sounding = false;
    }
  }

  private Tone tone(long end) {
    Tone known = tone;
    if (known == null) {
      double hertz = Pitch.hertz(struck, settings.a4());
      known =
          tones.note(history, start, Math.min(end, history.end()), hertz, settings.instrument());
      tone = known;
    }
    return known;
  }

  private long shortest() {
    return reachedBy == null ? SHORTEST_PICKED : SHORTEST_FINGERED;
  }

  private boolean isStillThere(long frame) {
    double hertz = Pitch.hertz(pitch, settings.a4());
    for (int number = 1; number <= 2; number++) {
      partial.measure(frame * Contour.HOP, number * hertz, PartialTracker.periods(hertz, 4, 0.06));
      if (partial.level() > STILL_THERE * contour.level(frame)
          && Math.abs(partial.hertz() / (number * hertz) - 1) < 0.03) {
        return true;
      }
    }
    return false;
  }

  /** Sends the note, if one is sounding, as having ended at this position. */
  void end(long position) {
    boolean worthSending = sounding && Contour.frameAt(position) - startFrame() >= shortest();
    sounding = false;
    if (!worthSending) {
      return;
    }
    // The last frames already overlap whatever comes next.
    ornaments.read(Contour.frameAt(position) - startFrame() - 1, struck);
    Set<Technique> techniques = EnumSet.noneOf(Technique.class);
    Tone sound = tone(position);
    techniques.addAll(sound.techniques());
    if (reachedBy != null) {
      techniques.add(reachedBy);
    }
    Note.Bend bend = Range.isFretted(settings.instrument()) ? ornaments.bend() : null;
    if (bend != null) {
      techniques.add(Technique.BEND);
    }
    if (ornaments.vibrato() != null) {
      techniques.add(Technique.VIBRATO);
    }
    int midi = (int) Math.round(ornaments.start());
    double cents = 100 * (ornaments.start() - midi);
    double seconds = Analysis.seconds(position - start);
    events.accept(
        new Note(
            time,
            seconds,
            midi,
            cents,
            techniques,
            sound.toneDb(),
            bend,
            ornaments.vibrato(),
            sound.bowing()));
  }
}
