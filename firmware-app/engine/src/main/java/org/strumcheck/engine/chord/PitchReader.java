package org.strumcheck.engine.chord;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.PackedList;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.net.Network;
import org.strumcheck.engine.net.RowRunner;

/** Asks a network of every pitch whether a gesture struck it. */
public final class PitchReader {
  /** Beyond this many semitones, a sharp guitar may as well be a flat one a fret higher. */
  private static final double AMBIGUOUS_OFFSET = 0.33;

  /**
   * The pitches of one gesture.
   *
   * @param readings one, or two a semitone apart if the guitar is far out of tune
   * @param partials the peaks of the ringing chord, as fractional MIDI numbers
   */
  public record Pitches(List<Evidence> readings, PackedList partials) {
    /** The reading that takes the guitar to be least out of tune. */
    public Evidence plainest() {
      return readings.get(0);
    }

    /** With log-odds added to each pitch, by its MIDI number. */
    public Pitches shifted(IntToDoubleFunction odds) {
      return new Pitches(readings.stream().map(r -> new Evidence(r, odds)).toList(), partials);
    }
  }

  private final PitchFeatures features = new PitchFeatures();
  private final float[] peaks = new float[PitchFeatures.FINE / 4];
  private final RowRunner network;

  public PitchReader(Network pitches) {
    network = new RowRunner(pitches.fedWith(PitchFeatures.VERSION), PitchFeatures.ROWS);
  }

  public Pitches read(SampleHistory history, Span span, double a4) {
    float[][] rows = network.run(features.of(history, span, a4));
    double sweep = Analysis.seconds(PitchFeatures.sweepLength(span));
    double offset = features.offset();
    Evidence plainest = new Evidence(rows, PitchFeatures.LOWEST_PITCH, sweep, offset);
    int shift = offset > 0 ? 1 : -1;
    List<Evidence> readings =
        Math.abs(offset) > AMBIGUOUS_OFFSET
            ? List.of(
                plainest,
                new Evidence(rows, PitchFeatures.LOWEST_PITCH + shift, sweep, offset - shift))
            : List.of(plainest);
    return new Pitches(readings, StringTuning.partials(features.ringing(), a4, peaks));
  }
}
