package org.strumcheck.lab.learn;

import java.util.List;

/**
 * A network's layers before it has learnt anything.
 *
 * @param features the version of those that it is fed
 * @param measured the outputs that are quantities; all others are log-odds
 * @param batch examples a step
 * @param thrift the loss charged to an activation for each multiplication that it causes. The pedal
 *     skips activations that are zero, so a thrifty network is a quick one
 */
public record Design(
    String name,
    int features,
    List<Stage> stages,
    List<Integer> measured,
    int batch,
    double thrift) {

  /** One layer, as {@link org.strumcheck.engine.net.Layer} describes it. */
  public record Stage(int outputs, List<Integer> taps, boolean pooled, int rows) {

    public static Stage of(int outputs, Integer... taps) {
      return new Stage(outputs, List.of(taps), false, 0);
    }

    /** The multiplications that one input causes. */
    int work() {
      return outputs * taps.size();
    }

    public Stage withPooling() {
      return new Stage(outputs, taps, true, rows);
    }

    /** Answers only for {@code count} rows, starting at the input's row {@code first}. */
    public Stage cropped(int first, int count) {
      return new Stage(outputs, taps.stream().map(tap -> tap + first).toList(), pooled, count);
    }
  }
}
