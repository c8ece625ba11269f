package org.strumcheck.engine.event;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Target;

/**
 * A stroke held against its target.
 *
 * @param meant the fingering that the faults refer to: the target, or the voicing of a named target
 *     nearest to what was heard; null if there is none
 * @param faults thickest string first
 * @param doubt set exactly when the verdict is unsure
 * @param sentence what to tell the player, such as "G string is muted"
 */
public record Judgement(
    Target target,
    Verdict verdict,
    @Nullable Shape meant,
    List<Fault> faults,
    @Nullable Doubt doubt,
    String sentence) {

  public Judgement {
    faults = List.copyOf(faults);
  }
}
