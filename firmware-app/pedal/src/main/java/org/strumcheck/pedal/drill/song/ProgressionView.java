package org.strumcheck.pedal.drill.song;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.drill.chord.ChordCheckView;
import org.strumcheck.pedal.drill.framework.DrillView;

/**
 * The chord in hand, the one to play next, and those that follow.
 *
 * @param playing the chord in hand; null before the first, and while a wrong one is played
 * @param chord the one to play next, named as it is written and fingered
 * @param soundsAs null unless a capo or the tuning makes {@code chord} another chord
 * @param step of {@code chord}, from 1 to {@code steps}
 * @param rounds how often the last chord has been reached
 */
public record ProgressionView(
    String title,
    @Nullable ChordCheckView playing,
    ChordCheckView chord,
    @Nullable String soundsAs,
    int capo,
    int step,
    int steps,
    List<String> coming,
    int rounds)
    implements DrillView {
  @Override
  public List<String> summary() {
    String through =
        "Played to the end " + (rounds == 1 ? "once" : rounds == 2 ? "twice" : rounds + " times");
    String stopped = "before chord " + step + " of " + steps + ", " + chord.name();
    if (rounds == 0) {
      return List.of("Stopped " + stopped);
    }
    return List.of(step == 1 ? through : through + ", then stopped " + stopped);
  }
}
