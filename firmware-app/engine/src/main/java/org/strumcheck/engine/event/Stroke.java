package org.strumcheck.engine.event;

import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.engine.music.Shape;

/**
 * One sweep over two or more strings, however slow.
 *
 * @param chord the name of what was heard, whatever the target; null if it has none
 * @param frets the fingering heard; null if unknown
 * @param judgement null when there is no target
 * @param decidedAt the time of the last sample that had been read when the chord was decided
 */
public record Stroke(
    Motion motion,
    Sweep sweep,
    @Nullable ChordName chord,
    @Nullable Shape frets,
    @Nullable Judgement judgement,
    double decidedAt)
    implements Event {

  @Override
  public double time() {
    return motion.time();
  }
}
