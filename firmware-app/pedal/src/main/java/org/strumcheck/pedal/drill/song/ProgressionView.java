package org.strumcheck.pedal.drill.song;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.pedal.drill.chord.ChordCheckView;
import org.strumcheck.pedal.drill.chord.Diagram;
import org.strumcheck.pedal.drill.framework.DrillView;

/**
 * The chord in hand, the one to play next, and those that follow.
 *
 * @param playing the chord in hand, or in time the one that is due; null before the first, and
 *     while a wrong one is followed
 * @param chord the one to play next, named as it is written and fingered
 * @param soundsAs null unless a capo or the tuning makes {@code chord} another chord
 * @param step of {@code chord}, from 1 to {@code steps}
 * @param rounds how often the last chord has been reached
 * @param after the diagram of the first of {@code coming}
 * @param parts what can be looped: the whole song, then its sections
 * @param loop an index into {@code parts}; null for no loop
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
    int rounds,
    @Nullable Diagram after,
    List<String> parts,
    @Nullable Integer loop,
    Run run)
    implements DrillView {

  /**
   * How the playing is going.
   *
   * @param underWay whether the player is strumming, or the beat is running
   * @param at the step to mark on the sheet, from 0
   * @param marks when following, this round's verdicts by step
   * @param time null when following
   * @param result of the last round
   * @param ended whether the playing has stopped, so that the result is in front
   */
  public record Run(
      boolean underWay,
      int at,
      List<@Nullable Verdict> marks,
      @Nullable Time time,
      @Nullable SongResult result,
      boolean ended) {}

  /**
   * Playing in time.
   *
   * @param speed as a percentage of the song's tempo
   * @param pulse within the bar, from 1; 0 while stopped
   * @param bar of the song, from 0
   * @param marks by bar
   * @param notes what had to be assumed about the song
   * @param silent there is no output, so the beat is on the lights alone
   */
  public record Time(
      int tempo,
      int speed,
      String meter,
      @Nullable String pattern,
      boolean countingIn,
      int pulse,
      int bar,
      List<@Nullable BarMark> marks,
      List<String> notes,
      boolean silent) {}

  @Override
  public List<String> summary() {
    SongResult result = run.result();
    List<String> lines = new ArrayList<>(run.time() == null ? List.of(distance()) : List.of());
    if (result != null) {
      lines.addAll(result.summary());
    } else if (lines.isEmpty()) {
      lines.add("No bar was played. A tap of the right switch starts the count-in");
    }
    return lines;
  }

  private String distance() {
    String through =
        "Played to the end " + (rounds == 1 ? "once" : rounds == 2 ? "twice" : rounds + " times");
    String stopped = "before chord " + step + " of " + steps + ", " + chord.name();
    if (rounds == 0) {
      return "Stopped " + stopped;
    }
    return step == 1 ? through : through + ", then stopped " + stopped;
  }

  @Override
  public boolean needsOnlyStrokes() {
    return true;
  }
}
