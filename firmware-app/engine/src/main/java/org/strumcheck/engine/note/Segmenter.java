package org.strumcheck.engine.note;

import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Technique;
import org.strumcheck.engine.tone.ToneAnalyser;

/**
 * Cuts the sound into notes. One begins at an onset in which {@link Strike} hears it, at a change
 * of fret that {@link Legato} finds, or where the level swells. {@link Hands} says which hand began
 * it, and {@link Voice} follows it to its end.
 */
final class Segmenter {
  /** Frames. A rise in level this near to an onset is that onset's own. */
  private static final int APART = 5;

  private final Contour contour;
  private final Voice voice;
  private final Strike strike;
  private final Legato legato;
  private final Hands hands;
  private double origin;
  private Onset latest = Onset.NONE;

  Segmenter(SampleHistory history, Contour contour, ToneAnalyser tones, Consumer<Event> events) {
    this.contour = contour;
    voice = new Voice(history, contour, tones, events);
    StruckPitch spectrum = new StruckPitch(history);
    strike = new Strike(contour, spectrum, new Clues(history, contour, spectrum, voice));
    legato = new Legato(history, contour);
    hands = new Hands(history, contour, spectrum, voice);
  }

  void use(StrikeJudge judge) {
    strike.use(judge);
  }

  /** Sets the time of position 0. */
  void setOrigin(double time) {
    origin = time;
  }

  void end(long position) {
    voice.end(position);
  }

  /** Weighs an onset by the sound up to position {@code limit}, where the next one is. */
  void onset(Onset flagged, long limit, NoteSettings settings) {
    weigh(flagged.atThePluck(contour, limit), limit, settings);
  }

  private void weigh(Onset onset, long limit, NoteSettings settings) {
    latest = onset;
    OptionalDouble struck = strike.pitch(onset, limit, settings);
    double midi =
        struck.orElseGet(
            () -> contour.medianMidi(onset.frame() + Onset.CLICK, onset.settledBy(limit)));
    hands.watch(onset.position(), midi, settings);
    if (hands.letRingOn() && !(struck.isPresent() && hands.mayHavePickedAgain())) {
      return; // If its pitch moves, the legato will follow it.
    }
    if (struck.isPresent()) {
      Technique step = hands.stepped() ? Legato.stepping(midi - voice.pitch()) : null;
      if (step == null && !hands.wereGentle()) {
        voice.dropIfPreparing(onset.frame(), midi);
      }
      begin(onset.position(), midi, step, settings);
    } else if (onset.played().stroke() && onset.isFlagged()) {
      voice.end(onset.position());
    }
  }

  /**
   * Takes a frame. The next onset, or the present if none is known, is at position {@code limit}.
   */
  void frame(long frame, long limit, NoteSettings settings) {
    boolean apart = frame - latest.frame() >= APART && Contour.frameAt(limit) - frame >= APART;
    if (apart && contour.leapsAt(frame)) {
      weigh(latest.again(frame), limit, settings);
    }
    if (voice.isSounding()) {
      Legato.Change change = legato.follow(frame, voice.followedAt(), settings.a4());
      if (change != null) {
        changeFret(change, settings);
      }
      voice.follow(frame);
    }
  }

  private void changeFret(Legato.Change change, NoteSettings settings) {
    long position = change.arrived() * Contour.HOP;
    voice.end((change.left() + 1) * Contour.HOP);
    if (!hands.damped(change, settings)) {
      hands.watch(position, change.midi(), settings);
      Technique by = hands.fingered(change) ? change.technique() : null;
      voice.begin(position, time(position), change.midi(), by, settings);
    }
  }

  private void begin(long position, double midi, @Nullable Technique by, NoteSettings settings) {
    voice.end(position);
    voice.begin(position, time(position), midi, by, settings);
    legato.begin(Contour.frameAt(position), midi);
  }

  private double time(long position) {
    return origin + Analysis.seconds(position);
  }
}
