package org.strumcheck.pedal.drill.jam;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Mode;
import org.strumcheck.pedal.drill.framework.DrillView;
import org.strumcheck.pedal.jam.Part;

/**
 * The jam.
 *
 * @param bar from 1; 0 while stopped or counting in
 * @param count the count-in's beat
 * @param bassBars how many bars of the form that part can fill, and likewise {@code chordBars}
 * @param saved whether there is a loop to download
 * @param refusal why it would not start
 * @param silent whether there is no output
 */
public record JamView(
    boolean running,
    int tempo,
    int bar,
    int bars,
    @Nullable Integer count,
    @Nullable String chord,
    @Nullable String next,
    Mode mode,
    List<Part> playing,
    int bassBars,
    int chordBars,
    boolean saved,
    @Nullable String refusal,
    boolean silent)
    implements DrillView {
  @Override
  public List<String> summary() {
    if (refusal != null) {
      return List.of(refusal);
    }
    if (bassBars + chordBars == 0) {
      return List.of("Nothing was looped. A tap of the right switch starts the count-in");
    }
    return List.of(
        "The loop has chords for "
            + chordBars
            + " and bass for "
            + bassBars
            + " of its "
            + bars
            + " bars");
  }
}
