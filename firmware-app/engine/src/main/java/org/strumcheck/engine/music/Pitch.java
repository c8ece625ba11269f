package org.strumcheck.engine.music;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** An equal-tempered pitch, by MIDI number: 40 is a guitar's low E, 69 is A4. */
public record Pitch(int midi) implements Comparable<Pitch> {
  public static final double STANDARD_A4 = 440;
  private static final int A4 = 69;
  private static final Pattern WRITTEN = Pattern.compile("(" + PitchClass.PATTERN + ")([0-8])");

  private static final Pitch[] ALL =
      IntStream.range(0, 128).mapToObj(Pitch::new).toArray(Pitch[]::new);

  public Pitch {
    if (midi < 0 || midi > 127) {
      throw new IllegalArgumentException("A pitch has a MIDI number from 0 to 127, not " + midi);
    }
  }

  /** As the constructor, but shared. */
  public static Pitch of(int midi) {
    return midi >= 0 && midi < ALL.length ? ALL[midi] : new Pitch(midi);
  }

  public static Pitch parse(String text) {
    Matcher written = WRITTEN.matcher(text.strip());
    if (!written.matches()) {
      throw new NotationException(text, "is not a pitch with its octave, such as E2 or F#3");
    }
    int octave = Integer.parseInt(written.group(2));
    return new Pitch(12 * (octave + 1) + PitchClass.semitonesAboveC(written.group(1)));
  }

  /** The frequency of a MIDI number that may lie between two pitches. */
  public static double hertz(double midi, double a4) {
    return a4 * Math.pow(2, (midi - A4) / 12);
  }

  public double hertz(double a4) {
    return hertz(midi, a4);
  }

  /** The fractional MIDI number of a frequency. */
  public static double midiOf(double hertz, double a4) {
    return A4 + 12 * Math.log(hertz / a4) / Math.log(2);
  }

  public Pitch plus(int semitones) {
    return of(midi + semitones);
  }

  public PitchClass pitchClass() {
    return PitchClass.of(midi);
  }

  @Override
  public int compareTo(Pitch other) {
    return Integer.compare(midi, other.midi);
  }

  @Override
  public String toString() {
    return pitchClass().toString() + (midi / 12 - 1);
  }
}
