package org.strumcheck.engine.synth;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.SplittableRandom;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Pitch;
import org.strumcheck.engine.music.Shape;

/**
 * Six plucked strings and a hand. Tell it what to play, then render the sound that follows:
 *
 * <pre>{@code
 * Strummer guitar = new Strummer(48_000, 1);
 * float[] chord = guitar.strum(Shape.parse("x32010"), Direction.DOWN, 0.012).render(1.5);
 * }</pre>
 */
public final class Strummer {
  /** A brisk, ordinary strum. */
  public static final double USUAL_GAP_SECONDS = 0.012;

  /** Six strings at this level stay well clear of full scale. */
  private static final double USUAL_LEVEL = 0.1;

  /** The pick digs into the first string that it meets, and has lost this share by the last. */
  private static final double FADE_ACROSS_STRINGS = 0.3;

  private static final double LEVEL_VARIATION = 0.1;

  private record Pluck(long at, int string, double hertz, double level) {}

  private final int sampleRate;
  private final SplittableRandom random;
  private final PluckedString[] strings = new PluckedString[Shape.STRINGS];
  private final Queue<Pluck> pending = new ArrayDeque<>();
  private Fretboard fretboard = Fretboard.STANDARD;
  private Timbre timbre = Timbre.STEEL;
  private double a4 = Pitch.STANDARD_A4;
  private double level = USUAL_LEVEL;
  private long now;

  public Strummer(int sampleRate, long seed) {
    this.sampleRate = sampleRate;
    random = new SplittableRandom(seed);
    for (int i = 0; i < strings.length; i++) {
      strings[i] = new PluckedString(sampleRate, random.nextLong());
    }
  }

  public Strummer fretboard(Fretboard fretboard) {
    this.fretboard = fretboard;
    return this;
  }

  public Strummer timbre(Timbre timbre) {
    this.timbre = timbre;
    return this;
  }

  public Strummer a4(double hertz) {
    this.a4 = hertz;
    return this;
  }

  /** Sets roughly the peak of each string, where 1 is full scale. */
  public Strummer level(double level) {
    this.level = level;
    return this;
  }

  /**
   * Starts a stroke at the next sample. Each string rings on until the pick reaches it, except that
   * the shape's silent strings are damped at once.
   */
  public Strummer strum(Shape shape, Direction direction, double gapSeconds) {
    if (direction == Direction.UNSURE) {
      throw new IllegalArgumentException("A stroke goes down or up");
    }
    pending.clear();
    Shape.LOW_TO_HIGH.stream().filter(s -> !shape.sounds(s)).forEach(s -> strings[s - 1].damp());
    List<Integer> order = new ArrayList<>(shape.soundingStrings());
    if (direction == Direction.UP) {
      Collections.reverse(order);
    }
    for (int i = 0; i < order.size(); i++) {
      int string = order.get(i);
      double fade = 1 - FADE_ACROSS_STRINGS * i / Math.max(1, order.size() - 1);
      double touch = 1 + random.nextDouble(-LEVEL_VARIATION, LEVEL_VARIATION);
      double hertz = fretboard.pitch(string, shape.fret(string)).hertz(a4);
      long at = now + Math.round(i * gapSeconds * sampleRate);
      pending.add(new Pluck(at, string, hertz, level * fade * touch));
    }
    return this;
  }

  /** Lays a hand across all the strings. */
  public Strummer damp() {
    pending.clear();
    Arrays.stream(strings).forEach(PluckedString::damp);
    return this;
  }

  /** Returns the next stretch of sound. */
  public float[] render(double seconds) {
    float[] samples = new float[(int) Math.round(seconds * sampleRate)];
    render(samples, 0, samples.length);
    return samples;
  }

  /** Overwrites part of a block with the next samples. */
  public void render(float[] block, int offset, int count) {
    Arrays.fill(block, offset, offset + count, 0);
    int done = 0;
    while (done < count) {
      Pluck next = pending.peek();
      if (next != null && next.at() <= now) {
        pending.remove();
        strings[next.string() - 1].pluck(next.hertz(), next.level(), timbre);
        continue;
      }
      int run = (int) Math.min(count - done, next == null ? count : next.at() - now);
      for (PluckedString string : strings) {
        string.addTo(block, offset + done, run);
      }
      done += run;
      now += run;
    }
  }
}
