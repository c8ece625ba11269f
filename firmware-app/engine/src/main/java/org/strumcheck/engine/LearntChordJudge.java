package org.strumcheck.engine;

import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.chord.ChordReading;
import org.strumcheck.engine.chord.HeardChord;
import org.strumcheck.engine.chord.Leniency;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Target;
import org.strumcheck.engine.teach.RegisterOffsets;

/** The default: searches for the shape that best explains the pitch network's log-odds. */
record LearntChordJudge(Fretboard fretboard, Leniency leniency, RegisterOffsets guitar)
    implements ChordJudge {
  @Override
  public int samplesNeeded() {
    return 0;
  }

  @Override
  public long hearsUntil(StrokeSound stroke) {
    return stroke.span().end();
  }

  @Override
  public ChordReading read(StrokeSound stroke, @Nullable Target target) {
    return new HeardChord(guitar.correct(stroke.pitches()), fretboard, leniency).read(target);
  }
}
