package org.strumcheck.pedal.drill.framework;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.music.ChordLibrary;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Target;
import org.strumcheck.engine.music.Voicing;
import org.strumcheck.engine.synth.Strummer;
import org.strumcheck.pedal.audio.timing.Sound;
import org.strumcheck.pedal.store.Settings;

/**
 * A chord, a change or a few bars, for modelled strings to play to the learner.
 *
 * @param name for the player
 * @param strums in the order of their times
 * @param seconds when the strings are damped
 */
public record Example(
    String name, Fretboard fretboard, double a4, List<Strum> strums, double seconds) {
  /** For damped strings to fall silent. */
  private static final double FADE_SECONDS = 0.2;

  /** Six strings then peak near the click, which the output level was set by. */
  private static final double STRING_LEVEL = 0.17;

  /** Slow enough to hear each string, as a teacher shows a chord. */
  private static final double PICKED_GAP_SECONDS = 0.3;

  private static final double CHORD_SECONDS = 1.5;

  /**
   * One stroke.
   *
   * @param gap the seconds from string to string
   * @param muted whether the hand stops the strings at once
   */
  public record Strum(double time, Shape shape, Direction direction, double gap, boolean muted) {}

  /** One chord is picked and then strummed, and several are strummed in turn. */
  public static @Nullable Example ofChords(
      String name, List<Target> chords, Fretboard fretboard, Settings settings) {
    List<Strum> strums = new ArrayList<>();
    double time = 0;
    for (Target chord : chords) {
      Shape shape = shapeOf(chord, fretboard);
      if (shape == null) {
        return null;
      }
      if (chords.size() == 1) {
        strums.add(new Strum(0, shape, Direction.DOWN, PICKED_GAP_SECONDS, false));
        time = (shape.soundingStrings().size() + 1) * PICKED_GAP_SECONDS;
      }
      strums.add(new Strum(time, shape, Direction.DOWN, 2 * Strummer.USUAL_GAP_SECONDS, false));
      time += CHORD_SECONDS;
    }
    return new Example(name, fretboard, settings.get(GuitarAndJudging.A4), strums, time);
  }

  /** Null if no fingering is known in this tuning. */
  public static @Nullable Shape shapeOf(Target chord, Fretboard fretboard) {
    return ChordLibrary.usualVoicing(chord, fretboard).map(Voicing::shape).orElse(null);
  }

  /** Until it is silent. */
  public double length() {
    return seconds + FADE_SECONDS;
  }

  public float[] samples(int sampleRate) {
    float[] samples = new float[(int) (length() * sampleRate)];
    from(0).addTo(samples, 0, sampleRate);
    return samples;
  }

  /** The strings are worked out as they sound, so no thread waits for the whole of it. */
  Sound from(double start) {
    return new Playing(start);
  }

  private final class Playing implements Sound {
    /** A muted stroke is over before its pitch can be heard. */
    private static final double MUTED_SECONDS = 0.03;

    private final double start;
    private final float[] piece = new float[64];
    private @Nullable Strummer guitar;
    private long played;
    private int next;
    private double dampAt = seconds;

    Playing(double start) {
      this.start = start;
    }

    @Override
    public void addTo(float[] block, long from, int sampleRate) {
      long first = from - Math.round(start * sampleRate);
      long end = Math.min(first + block.length, (long) (length() * sampleRate));
      if (guitar == null) {
        guitar = new Strummer(sampleRate, 1).fretboard(fretboard).a4(a4).level(STRING_LEVEL);
      }
      while (played < end) {
        int count = (int) Math.min(piece.length, end - played);
        move(guitar, (double) played / sampleRate);
        guitar.render(piece, 0, count);
        for (int i = (int) Math.max(0, first - played); i < count; i++) {
          block[(int) (played - first) + i] += piece[i];
        }
        played += count;
      }
    }

    private void move(Strummer hand, double time) {
      if (next < strums.size() && strums.get(next).time() <= time) {
        Strum strum = strums.get(next++);
        hand.strum(strum.shape(), strum.direction(), strum.gap());
        dampAt = strum.muted() ? time + MUTED_SECONDS : seconds;
      } else if (time >= dampAt) {
        hand.damp();
        dampAt = Double.POSITIVE_INFINITY;
      }
    }
  }
}
