package org.strumcheck.pedal.testing;

import java.util.Objects;
import org.strumcheck.engine.Listener;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Target;
import org.strumcheck.engine.synth.Strummer;
import org.strumcheck.pedal.drill.framework.View;

/** Plays a synthesised guitar through the real listener into a rig, in step with its clock. */
public final class Guitarist {
  private static final int RATE = 48_000;
  private static final int BLOCK = 960;

  private final DrillRig rig;
  private final Strummer guitar = new Strummer(RATE, 1);
  private final Listener listener;
  private ListenerSettings settings;
  private Target target;
  private double phase;

  public Guitarist(DrillRig rig) {
    this.rig = rig;
    settings = rig.after(0).listening();
    listener = new Listener(RATE, settings, rig.session::heard);
    listener.sendPitchReadings(true);
    rig.session.audio().restart(RATE);
    play(new float[RATE / 2]);
  }

  public Guitarist on(Fretboard fretboard) {
    guitar.fretboard(fretboard);
    return this;
  }

  public View strum(String shape) {
    return strum(shape, Direction.DOWN);
  }

  public View strum(String shape, Direction direction) {
    play(guitar.damp().render(0.2));
    return play(
        guitar.strum(Shape.parse(shape), direction, Strummer.USUAL_GAP_SECONDS).render(0.8));
  }

  public View letRing(double seconds) {
    return play(guitar.render(seconds));
  }

  /** Picks the shape's sounding strings over those that still ring. */
  public View pick(String shape) {
    return play(
        guitar.strum(Shape.parse(shape), Direction.DOWN, Strummer.USUAL_GAP_SECONDS).render(0.6));
  }

  /** A steady tone with three partials. */
  public View hold(double hertz) {
    return glide(hertz, hertz, 1);
  }

  /** The same tone as a peg is turned. It carries on from the last without a break. */
  public View glide(double from, double to, double seconds) {
    float[] tone = new float[(int) (seconds * RATE)];
    for (int i = 0; i < tone.length; i++) {
      phase += 2 * Math.PI * (from + (to - from) * i / tone.length) / RATE;
      tone[i] =
          (float) (0.1 * Math.sin(phase) + 0.07 * Math.sin(2 * phase) + 0.03 * Math.sin(3 * phase));
    }
    return play(tone);
  }

  private View play(float[] samples) {
    for (int at = 0; at < samples.length; at += BLOCK) {
      View view = rig.after((double) BLOCK / RATE);
      if (!view.listening().equals(settings)) {
        settings = view.listening();
        listener.configure(settings);
      }
      if (!Objects.equals(view.target(), target)) {
        target = view.target();
        listener.setTarget(target);
      }
      listener.focusOn(view.content().focus());
      int count = Math.min(BLOCK, samples.length - at);
      rig.session.audio().pass(samples, at, count);
      listener.hear(samples, at, count);
    }
    return rig.after(0);
  }
}
