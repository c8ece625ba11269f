package org.strumcheck.pedal.audio.timing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** What keeps the time. Pass the input through a {@link ClickFilter} while either plays. */
public enum Groove {
  /** Every pulse, with an accent on the first, and in compound time on each beat. */
  CLICK,
  /** Kick and snare by turns, or two snares in a waltz, under a hi-hat in eighths. */
  DRUMS;

  /**
   * One bar's sound.
   *
   * @param pulses as many as the beats, or in compound time three to each
   * @param swung whether the eighths between simple beats come late
   */
  public Sound bar(double start, double seconds, int beats, int pulses, boolean swung) {
    List<Sound> hits = new ArrayList<>();
    boolean compound = pulses != beats;
    if (this == CLICK) {
      return Click.track(
          IntStream.range(0, pulses)
              .mapToObj(
                  i -> new Click(start + seconds * i / pulses, compound ? i % 3 == 0 : i == 0))
              .toList());
    }
    double beatSeconds = seconds / beats;
    List<Double> offBeats = compound ? List.of(1.0 / 3, 2.0 / 3) : List.of(swung ? 2.0 / 3 : 0.5);
    for (int beat = 0; beat < beats; beat++) {
      double time = start + beat * beatSeconds;
      if (beat == 0 || (beat == 2 && beats == 4)) {
        hits.add(Drum.KICK.at(time));
        hits.add(Drum.HAT.at(time));
      } else {
        hits.add(Drum.SNARE.at(time));
      }
      offBeats.forEach(share -> hits.add(Drum.HAT.at(time + share * beatSeconds)));
    }
    return Sound.together(hits);
  }
}
