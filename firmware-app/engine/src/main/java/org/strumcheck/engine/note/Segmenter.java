package org.strumcheck.engine.note;

import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Technique;
import org.strumcheck.engine.tone.ToneAnalyser;

/**
 * Cuts the sound into notes. One begins at an onset in which {@link Strike} hears it, or at a
 * change of fret that {@link Legato} finds. {@link Hands} says which hand began it, and {@link
 * Voice} follows it to its end.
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
    if (struck.isPresent()) {
      strike(onset, struck.getAsDouble(), settings);
    } else if (onset.played().stroke() && onset.isFlagged()) {
      double midi = contour.medianMidi(onset.frame() + Onset.CLICK, onset.settledBy(limit));
      hands.watch(onset.position(), midi, settings);
      if (!hands.letRingOn()) {
        voice.end(onset.position());
      }
    }
  }

  private void strike(Onset onset, double midi, NoteSettings settings) {
    hands.watch(onset.position(), midi, settings);
    if (hands.letRingOn() && !hands.mayHavePickedAgain()) {
      return; // The legato will follow the string, and tell a slur from a bend.
    }
    Technique step = hands.stepped() ? Legato.stepping(midi - voice.pitch()) : null;
    if (step == null && !hands.wereGentle()) {
      voice.dropIfPreparing(onset.frame(), midi);
    }
    voice.end(onset.position());
    voice.begin(onset.position(), time(onset.position()), midi, step, settings);
    legato.begin(onset.frame(), midi);
  }

  /** Takes a frame. A leap in level that the tracker passed over is an onset too. */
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

  private double time(long position) {
    return origin + Analysis.seconds(position);
  }
}
