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
 */
public record FreePlayView(
    Mode mode,
    @Nullable String name,
    @Nullable Direction direction,
    @Nullable Long cents,
    List<Technique> techniques,
    @Nullable Long toneDb,
    Note.@Nullable Bowing bowing)
    implements DrillView {}
