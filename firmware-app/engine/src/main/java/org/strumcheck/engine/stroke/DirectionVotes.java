package org.strumcheck.engine.stroke;

import org.strumcheck.engine.dsp.PackedList;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.net.Network;
import org.strumcheck.engine.net.RowRunner;

/**
 * Tells down from up. The order network hears which pitches start first. In a run of strokes the
 * tracker votes too, by the rhythm and the spread of the energy. After a rest it has no vote, since
 * it has learnt from real takes that such a stroke goes down, and a learner's need not.
 */
public final class DirectionVotes {
  /** With these, the mean confidence matches the accuracy on players left out of training. */
  private static final double ORDER_WEIGHT = 0.6;

  private static final double TRACKER_WEIGHT = 0.4;
  private static final double ORDER_ALONE = 0.85;

  /** A slow sweep is heard to its end, unless its first strings leave less doubt than this. */
  private static final double SETTLED_ODDS = 3;

  /**
   * What the first 100 ms say.
   *
   * @param downOdds the log-odds of a down stroke
   * @param settled false if the rest of the sweep is worth waiting for
   * @param envelopes from {@link BandEnvelopes}
   */
  public record Opening(double downOdds, boolean settled, PackedList envelopes) {}

  private final OrderFeatures features = new OrderFeatures();
  private final BandEnvelopes envelopes = new BandEnvelopes();
  private final RowRunner network;

  public DirectionVotes(Network order) {
    network = new RowRunner(order.fedWith(OrderFeatures.VERSION), OrderFeatures.ROWS);
  }

  /** Best called when {@link OrderFeatures#SPAN} samples have followed the gesture's start. */
  public Opening hear(SampleHistory history, Gesture gesture, double a4) {
    long start = Math.min(gesture.start(), history.end() - OrderFeatures.SPAN);
    float[][] votes = network.run(features.of(history, start, a4));
    double order = mean(votes, OrderOutput.DOWN);
    double odds =
        gesture.isAfterRest()
            ? ORDER_ALONE * order
            : ORDER_WEIGHT * order + TRACKER_WEIGHT * gesture.downOdds();
    boolean settled = mean(votes, OrderOutput.SLOW) < 0 || Math.abs(odds) > SETTLED_ODDS;
    return new Opening(odds, settled, envelopes.of(history, start + OrderFeatures.SPAN));
  }

  private static double mean(float[][] rows, int output) {
    double sum = 0;
    for (float[] row : rows) {
      sum += row[output];
    }
    return sum / rows.length;
  }
}
