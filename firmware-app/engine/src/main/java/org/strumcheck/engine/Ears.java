package org.strumcheck.engine;

import org.strumcheck.engine.chord.ChordJudge;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.stroke.DirectionFinder;

/** The recent audio with the analyses that read it, set up for one {@link ListenerSettings}. */
record Ears(
    SampleHistory history,
    DirectionFinder directions,
    ChordJudge chords,
    ListenerSettings settings,
    PaperEngines papers) {

  Ears with(ListenerSettings changed) {
    return changed.equals(settings)
        ? this
        : new Ears(history, directions, chords, changed, new PaperEngines(changed));
  }
}
