package org.strumcheck.engine;

import org.strumcheck.engine.chord.PitchReader;
import org.strumcheck.engine.chord.Span;
import org.strumcheck.engine.dsp.SampleHistory;

/**
 * A stroke that has been heard out, for the methods that judge it. Positions count samples.
 *
 * @param limit where the next gesture starts, or else the present
 * @param pitches which every method gets, since they are what tells a stroke from a single note
 */
record StrokeSound(SampleHistory history, Span span, long limit, PitchReader.Pitches pitches) {
  float[] clip(long from, long end) {
    float[] clip = new float[(int) (end - from)];
    history.copy(from, clip, clip.length);
    return clip;
  }

  /** All of it that the next gesture has left alone. */
  float[] whole() {
    return clip(span.start(), limit);
  }
}
