package org.strumcheck.engine;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.event.Doubt;
import org.strumcheck.engine.event.Sweep;
import org.strumcheck.engine.net.Network;
import org.strumcheck.engine.stroke.DirectionVotes;
import org.strumcheck.engine.stroke.Gesture;
import org.strumcheck.engine.stroke.SweepTiming;
import org.strumcheck.engine.teach.DirectionClues;
import org.strumcheck.engine.teach.HandCorrection;

/**
 * The default: the networks' votes on a stroke's opening, and the order of a slow sweep's notes,
 * corrected for the player's hand.
 */
final class LearntDirectionFinder implements DirectionFinder {
  /** Below this confidence neither arrow lights. */
  private static final double LEAST_CONFIDENCE = 0.55;

  private final DirectionVotes votes;
  private final SampleHistory history;
  private final InputFlaws flaws;
  private final double a4;
  private final HandCorrection hand;
  private @Nullable Gesture lastHeard;
  private DirectionVotes.@Nullable Opening lastOpening;

  LearntDirectionFinder(
      DirectionVotes votes, SampleHistory history, InputFlaws flaws, ListenerSettings settings) {
    this.votes = votes;
    this.history = history;
    this.flaws = flaws;
    a4 = settings.a4();
    hand = settings.adaptationInForce().hand();
  }

  @Override
  public int samplesNeeded() {
    return 0;
  }

  @Override
  public @Nullable Movement early(Gesture gesture) {
    return opening(gesture).settled() ? movement(gesture, clues(gesture, 0), history.end()) : null;
  }

  @Override
  public Finding whole(Gesture gesture, StrokeSound stroke, Sweep sweep, SweepTiming timing) {
    double laterOdds = opening(gesture).settled() ? 0 : timing.downOdds();
    DirectionClues clues = clues(gesture, laterOdds);
    return new Finding(movement(gesture, clues, stroke.span().end()), sweep, clues);
  }

  private DirectionVotes.Opening opening(Gesture gesture) {
    if (lastOpening == null || !gesture.equals(lastHeard)) {
      lastHeard = gesture;
      lastOpening = votes.hear(history, gesture, a4);
    }
    return lastOpening;
  }

  private DirectionClues clues(Gesture gesture, double laterOdds) {
    DirectionVotes.Opening opening = opening(gesture);
    return new DirectionClues(opening.downOdds() + laterOdds, opening.envelopes());
  }

  private Movement movement(Gesture gesture, DirectionClues clues, long end) {
    boolean broken = flaws.between(gesture.start(), end).equals(Optional.of(Doubt.LOST_SAMPLES));
    double downOdds = broken ? 0 : hand.downOdds(clues);
    double confidence = Network.probability(Math.abs(downOdds));
    Direction likelier = downOdds > 0 ? Direction.DOWN : Direction.UP;
    return new Movement(confidence < LEAST_CONFIDENCE ? Direction.UNSURE : likelier, confidence);
  }
}
