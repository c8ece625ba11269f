package org.strumcheck.pedal.drill.freeplay;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.event.Mode;
import org.strumcheck.engine.event.Note;
import org.strumcheck.engine.event.Technique;
import org.strumcheck.pedal.drill.framework.DrillView;

/**
 * The playing mode, and the last chord or note. What does not apply is null.
 *
 * @param name a chord such as "Am", a note such as "A3", or a dash for a stroke with no name
 * @param direction of a stroke; the other fields but {@code techniques} belong to a note
 * @param experimental whether the bowing or a technique is one that is often misheard
 */
public record FreePlayView(
    Mode mode,
    @Nullable String name,
    @Nullable Direction direction,
    @Nullable Long cents,
    List<Technique> techniques,
    @Nullable Long toneDb,
    Note.@Nullable Bowing bowing,
    boolean experimental)
    implements DrillView {

  FreePlayView(
      Mode mode,
      @Nullable String name,
      @Nullable Direction direction,
      @Nullable Long cents,
      List<Technique> techniques,
      @Nullable Long toneDb,
      Note.@Nullable Bowing bowing) {
    this(
        mode,
        name,
        direction,
        cents,
        techniques,
        toneDb,
        bowing,
        bowing != null || techniques.stream().anyMatch(Technique::isExperimental));
  }
}
