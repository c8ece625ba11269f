package org.strumcheck.engine;

import org.strumcheck.engine.event.Imprint;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Shape;

/**
 * One recorded stroke of a fingering, right or mistaken. It applies only with the tuning and capo
 * on which it was played.
 */
public record TaughtTake(Fretboard fretboard, Shape shape, Imprint imprint) {
  public boolean isOf(Fretboard on, Shape fingering) {
    return fretboard.equals(on) && shape.equals(fingering);
  }
}
