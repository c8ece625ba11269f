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
 * @param sentence what to tell the player, such as "That was Am"
 * @param slips the faults that a correct stroke was forgiven; worth a tip if they are a habit
 */
public record Judgement(
    Target target,
    Verdict verdict,
    @Nullable Shape meant,
    List<Fault> faults,
    @Nullable Doubt doubt,
    String sentence,
    List<Fault> slips) {
  public Judgement {
    faults = List.copyOf(faults);
    slips = List.copyOf(slips);
  }

  /** A judgement that forgives nothing. */
  public Judgement(
      Target target,
      Verdict verdict,
      @Nullable Shape meant,
      List<Fault> faults,
      @Nullable Doubt doubt,
      String sentence) {
    this(target, verdict, meant, faults, doubt, sentence, List.of());
  }
}
