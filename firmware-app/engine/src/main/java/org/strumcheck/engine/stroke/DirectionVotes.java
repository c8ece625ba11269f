package org.strumcheck.engine.stroke;

import java.util.List;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.net.Network;
import org.strumcheck.engine.net.RowRunner;

/**
 * Tells down from up. Two networks vote: the tracker, which hears how the energy is spread and the
 * rhythm before, and the order network, which hears which pitches start first.
 */
public final class DirectionVotes {
  /** With these, the mean confidence matches the accuracy on players left out of training. */
  private static final double ORDER_WEIGHT = 0.6;

  private static final double TRACKER_WEIGHT = 0.4;

  /** A slow sweep is heard to its end, unless its first strings leave less doubt than this. */
  private static final double SETTLED_ODDS = 3;

  /**
   * What the first 100 ms say.
   *
   * @param downOdds the log-odds of a down stroke
   * @param settled false if the rest of the sweep is worth waiting for
   * @param envelopes from {@link BandEnvelopes}
   */
  public record Opening(double downOdds, boolean settled, List<Double> envelopes) {}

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
    double odds =
        ORDER_WEIGHT * mean(votes, OrderOutput.DOWN) + TRACKER_WEIGHT * gesture.downOdds();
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
