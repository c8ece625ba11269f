package org.strumcheck.engine;

import org.strumcheck.engine.chord.PitchReader;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.stroke.DirectionVotes;
import org.strumcheck.engine.tone.ToneAnalyser;

/** The recent input with the analyses that read it, set up for one {@link ListenerSettings}. */
record Analysers(
    Shared shared, ListenerSettings settings, ChordJudge judge, DirectionFinder directions) {
  /** What outlasts a change of settings. */
  record Shared(
      SampleHistory history,
      InputFlaws flaws,
      DirectionVotes votes,
      PitchReader pitches,
      ToneAnalyser tone) {}

  Analysers(Shared shared, ListenerSettings settings) {
    this(
        shared,
        settings,
        ChordJudge.chosenBy(settings),
        DirectionFinder.chosenBy(settings, shared.votes, shared.history, shared.flaws));
  }

  Analysers with(ListenerSettings changed) {
    return changed.equals(settings) ? this : new Analysers(shared, changed);
  }

  /** How long after its start a stroke has to be left to ring, in samples. */
  int samplesNeeded() {
    int forImprint = settings.imprints() ? PaperChordJudge.CLIP_SAMPLES : 0;
    return Math.max(forImprint, Math.max(judge.samplesNeeded(), directions.samplesNeeded()));
  }
}
