package org.strumcheck.engine.chord;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.event.Judgement;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Target;
import org.strumcheck.engine.net.Network;
import org.strumcheck.engine.net.RowRunner;

/** The default judge. It asks a network of every pitch whether it was struck. */
public final class ChordJudge {
  /** Beyond this many semitones, a sharp guitar may as well be a flat one a fret higher. */
  private static final double AMBIGUOUS_OFFSET = 0.33;

  /**
   * What one stroke was.
   *
   * @param judgement null without a target
   */
  public record Reading(
      Evidence evidence,
      Shape frets,
      @Nullable ChordName chord,
      @Nullable Judgement judgement,
      Judgeable heard) {}

  private final PitchFeatures features = new PitchFeatures();
  private final RowRunner network;

  public ChordJudge(Network pitches) {
    network = new RowRunner(pitches, PitchFeatures.ROWS);
  }

  public Reading read(
      SampleHistory history, Span span, @Nullable Target target, ListenerSettings settings) {
    List<Evidence> readings = listen(history, span, settings.a4());
    List<Double> partials = StringTuning.partials(features.ringing(), settings.a4());
    return new HeardChord(readings, partials, settings.fretboard(), settings.strictness())
        .read(target);
  }

  /** One reading of the pitches, or two a semitone apart if the guitar is far out of tune. */
  private List<Evidence> listen(SampleHistory history, Span span, double a4) {
    float[][] rows = network.run(features.of(history, span, a4));
    double sweep = Analysis.seconds(PitchFeatures.sweepLength(span));
    double offset = features.offset();
    List<Evidence> readings = new ArrayList<>();
    readings.add(new Evidence(rows, PitchFeatures.LOWEST_PITCH, sweep, offset));
    if (Math.abs(offset) > AMBIGUOUS_OFFSET) {
      int shift = offset > 0 ? 1 : -1;
      readings.add(new Evidence(rows, PitchFeatures.LOWEST_PITCH + shift, sweep, offset - shift));
    }
    return List.copyOf(readings);
  }
}
