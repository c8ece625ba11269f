package org.strumcheck.engine;

import org.strumcheck.engine.chord.ChordJudge;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.stroke.DirectionFinder;
import org.strumcheck.engine.tone.ToneAnalyser;

/** The recent audio with the analyses that read it, set up for one {@link ListenerSettings}. */
record Ears(
    SampleHistory history,
    DirectionFinder directions,
    ChordJudge chords,
    ToneAnalyser tone,
    ListenerSettings settings,
    PaperEngines papers) {

  Ears with(ListenerSettings changed) {
    return changed.equals(settings)
        ? this
        : new Ears(history, directions, chords, tone, changed, new PaperEngines(changed));
  }
}
