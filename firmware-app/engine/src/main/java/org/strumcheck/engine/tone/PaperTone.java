package org.strumcheck.engine.tone;

import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.event.Note;

/** Schutz and Slock's rules for the bow and the sustain pedal (sections 3.3 and 3.4). */
final class PaperTone {
  /** The paper's limits for a good and a very bad note, in a silent room. */
  private static final double GOOD_BOWING_DB = 18;

  private static final double POOR_BOWING_DB = 8;

  /** The paper reads the pedal's floor from here on, when the hammer's thump has gone. */
  private static final int PEDAL_FROM = Analysis.samples(0.25);

  /** Undamped strings ring in sympathy and raise the floor between the partials to this. */
  private static final double PEDAL_FLOOR_DB = -20;

  /** Their floor is spread over the keyboard; the case's own rumble has a pole nearer to 1. */
  private static final double PEDAL_MOST_POLE = 0.95;

  private final Decomposition decomposition;
  private final Background background = new Background();

  PaperTone(Decomposition decomposition) {
    this.decomposition = decomposition;
  }

  /** Of the note that was decomposed last. */
  Note.Bowing bowing(SampleHistory history, long start) {
    double cleanDb = -ownNoiseDb(history, start);
    return cleanDb > GOOD_BOWING_DB
        ? Note.Bowing.GOOD
        : cleanDb < POOR_BOWING_DB ? Note.Bowing.POOR : Note.Bowing.FAIR;
  }

  boolean isPedalled(SampleHistory history, long start, long end, double hertz) {
    return decomposition.analyse(history, start + PEDAL_FROM, end, hertz)
        && ownNoiseDb(history, start) > PEDAL_FLOOR_DB
        && decomposition.residualPole() < PEDAL_MOST_POLE;
  }

  /** The last residual without the background, against the harmonics. */
  private double ownNoiseDb(SampleHistory history, long start) {
    double harmonics = decomposition.harmonicPower();
    double own = decomposition.residualPower() - background.before(history, start, harmonics);
    return 10 * Math.log10(Math.max(own, Float.MIN_NORMAL) / harmonics);
  }
}
