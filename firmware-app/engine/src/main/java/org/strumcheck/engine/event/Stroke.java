package org.strumcheck.engine.event;

import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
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
 * @param imprint null unless the settings ask for it and the chord rang, undamaged, for long enough
 * @param hearing null only in a stroke that no listener made
 */
public record Stroke(
    Motion motion,
    Sweep sweep,
    @Nullable ChordName chord,
    @Nullable Shape frets,
    @Nullable Judgement judgement,
    double decidedAt,
    Set<Technique> techniques,
    @Nullable Imprint imprint,
    @Nullable Hearing hearing)
    implements Event {

  public Stroke {
    techniques =
        techniques.isEmpty() ? Set.of() : Collections.unmodifiableSet(new TreeSet<>(techniques));
  }

  /** A stroke that cannot be judged again. */
  public Stroke(
      Motion motion,
      Sweep sweep,
      @Nullable ChordName chord,
      @Nullable Shape frets,
      @Nullable Judgement judgement,
      double decidedAt,
      Set<Technique> techniques,
      @Nullable Imprint imprint) {
    this(motion, sweep, chord, frets, judgement, decidedAt, techniques, imprint, null);
  }

  /** A plainly played stroke. */
  public Stroke(
      Motion motion,
      Sweep sweep,
      @Nullable ChordName chord,
      @Nullable Shape frets,
      @Nullable Judgement judgement,
      double decidedAt) {
    this(motion, sweep, chord, frets, judgement, decidedAt, Set.of(), null);
  }

  public Stroke withTechniques(Set<Technique> others) {
    return new Stroke(motion, sweep, chord, frets, judgement, decidedAt, others, imprint, hearing);
  }

  @Override
  public double time() {
    return motion.time();
  }
}
