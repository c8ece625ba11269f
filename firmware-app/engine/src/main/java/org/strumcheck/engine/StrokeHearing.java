package org.strumcheck.engine;

import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.chord.Evidence;
import org.strumcheck.engine.chord.Judgeable;
import org.strumcheck.engine.chord.PitchReader;
import org.strumcheck.engine.chord.Teacher;
import org.strumcheck.engine.chord.Verdicts;
import org.strumcheck.engine.event.Doubt;
import org.strumcheck.engine.event.Hearing;
import org.strumcheck.engine.event.Judgement;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.Pitch;
import org.strumcheck.engine.music.Target;
import org.strumcheck.engine.teach.DirectionClues;

/**
 * A stroke's chord, with the reasons not to trust a verdict on it.
 *
 * @param doubt set if no verdict can be trusted
 * @param faint whether it may not have been a guitar at all, and so must not be called wrong
 * @param upward whether it was an up stroke, which is not meant to reach the bass strings
 * @param pitches as the network gave them, to learn a guitar from
 * @param direction to learn a hand from; null with a paper's direction engine
 */
record StrokeHearing(
    Evidence evidence,
    Judgeable chord,
    @Nullable Doubt doubt,
    boolean faint,
    boolean upward,
    PitchReader.Pitches pitches,
    @Nullable DirectionClues direction)
    implements Hearing, Judgeable.Holder {
  @Override
  public double confidence() {
    return evidence.confidence();
  }

  @Override
  public double struck(Pitch pitch) {
    return evidence.struck(pitch.midi());
  }

  @Override
  public double ringing(Pitch pitch) {
    return evidence.ringing(pitch.midi());
  }

  @Override
  public Judgement against(Target target) {
    return trusted(chord.against(target));
  }

  Judgement trusted(Judgement judgement) {
    if (doubt != null) {
      return Verdicts.unsure(judgement.target(), doubt);
    }
    if (upward && !judgement.slips().isEmpty()) {
      return Teacher.ofUpStroke(judgement);
    }
    return faint && judgement.verdict() == Verdict.WRONG
        ? Verdicts.unsure(judgement.target(), Doubt.UNCLEAR)
        : judgement;
  }
}
