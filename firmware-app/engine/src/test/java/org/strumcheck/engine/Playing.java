package org.strumcheck.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Target;
import org.strumcheck.engine.synth.Strummer;

/** A take by the string model, built up stroke by stroke after half a second of silence. */
final class Playing {
  static final int RATE = 16_000;
  static final double LEAD = 0.5;

  final Strummer guitar = new Strummer(RATE, 7).level(0.1);
  float[] audio = new float[(int) (LEAD * RATE)];

  static Playing chord(String shape) {
    return new Playing().down(shape);
  }

  Playing on(Fretboard fretboard, double a4) {
    guitar.fretboard(fretboard).a4(a4);
    return this;
  }

  Playing down(String shape) {
    return strum(shape, Direction.DOWN, 0.012, 0.8);
  }

  Playing strum(String shape, Direction direction, double gap, double seconds) {
    guitar.strum(Shape.parse(shape), direction, gap);
    return ring(seconds);
  }

  Playing ring(double seconds) {
    int before = audio.length;
    audio = Arrays.copyOf(audio, before + (int) (seconds * RATE));
    guitar.render(audio, before, audio.length - before);
    return this;
  }

  /** Mixes in another sound, from the start. */
  Playing with(float[] other) {
    for (int i = 0; i < Math.min(audio.length, other.length); i++) {
      audio[i] += other[i];
    }
    return this;
  }

  List<Stroke> heard(ListenerSettings settings, String target) {
    List<Stroke> strokes = new ArrayList<>();
    Listener listener =
        new Listener(
            RATE,
            settings,
            event -> {
              if (event instanceof Stroke stroke) {
                strokes.add(stroke);
              }
            });
    listener.setTarget(target == null ? null : Target.parse(target));
    listener.hear(audio, 0, audio.length);
    listener.finish();
    return strokes;
  }

  List<Stroke> heard(String target) {
    return heard(ListenerSettings.DEFAULTS, target);
  }
}
