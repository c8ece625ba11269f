package org.strumcheck.pedal.testing;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.synth.Strummer;

/**
 * Bars of chords, bass and melody at 100 bpm, each with a pitch that no other holds, so that they
 * can be found again in a mix. The second half of each bar is a rest.
 */
public enum JamTake {
  CHORDS_1("xx2210", 261.6),
  CHORDS_2("xx0232", 370),
  BASS_1("0xxxxx", 82.4),
  BASS_2("3xxxxx", 98),
  MELODY("x-x-x-x-x-11", 622.3);

  public static final int RATE = 48_000;
  public static final double BAR_SECONDS = 2.4;
  public static final int BAR = 115_200;

  /** Round a loop of two bars: chords, then bass, then a solo. */
  public static final List<JamTake> PLAYED =
      List.of(CHORDS_1, CHORDS_2, BASS_1, BASS_2, MELODY, MELODY, MELODY, MELODY, MELODY);

  /** A change is heard in one bar, and answered from the next. */
  public static final List<Set<JamTake>> ANSWERED =
      List.of(
          Set.of(),
          Set.of(),
          Set.of(),
          Set.of(CHORDS_2),
          Set.of(CHORDS_1),
          Set.of(CHORDS_2, BASS_2),
          Set.of(CHORDS_1, BASS_1),
          Set.of(CHORDS_2, BASS_2),
          Set.of(CHORDS_1, BASS_1));

  private static final int WINDOW = RATE / 4;

  private final String shape;
  private final double hertz;

  JamTake(String shape, double hertz) {
    this.shape = shape;
    this.hertz = hertz;
  }

  public static float[] play(List<JamTake> bars) {
    return Wav.join(bars.stream().map(bar -> bar(bar.shape)).toArray(float[][]::new));
  }

  public static float[] bar(String shape) {
    Strummer guitar = new Strummer(RATE, 3);
    float[] bar = new float[BAR];
    for (int eighth = 0; eighth < 8; eighth++) {
      if (eighth < 4) {
        guitar.strum(Shape.parse(shape), Direction.DOWN, 0.008);
      } else if (eighth == 4) {
        guitar.damp();
      }
      guitar.render(bar, eighth * BAR / 8, BAR / 8);
    }
    return bar;
  }

  /** What sounds in each of so many bars from a position, within 14 dB of how it was played. */
  public static List<Set<JamTake>> heard(float[] mix, int from, int bars) {
    Map<JamTake, Double> least = new EnumMap<>(JamTake.class);
    for (JamTake take : values()) {
      least.put(take, 0.2 * take.level(bar(take.shape), 0));
    }
    return IntStream.range(0, bars)
        .mapToObj(
            bar ->
                Stream.of(values())
                    .filter(take -> take.level(mix, from + bar * BAR) > least.get(take))
                    .collect(Collectors.toSet()))
        .toList();
  }

  private double level(float[] mix, int bar) {
    double most = 0;
    for (int from = bar; from + WINDOW <= Math.min(mix.length, bar + BAR); from += WINDOW) {
      double real = 0;
      double imaginary = 0;
      for (int i = 0; i < WINDOW; i += 4) {
        double sample = mix[from + i] * Math.pow(Math.sin(Math.PI * i / WINDOW), 2);
        real += sample * Math.cos(2 * Math.PI * hertz * i / RATE);
        imaginary += sample * Math.sin(2 * Math.PI * hertz * i / RATE);
      }
      most = Math.max(most, Math.hypot(real, imaginary));
    }
    return most;
  }
}
