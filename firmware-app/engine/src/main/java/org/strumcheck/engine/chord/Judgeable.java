package org.strumcheck.engine.chord;

import org.strumcheck.engine.event.Judgement;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Target;

/** A chord that has been heard, and can be held against any target. Immutable. */
public interface Judgeable {
  Judgement against(Target target);

  /** Lets the lab judge a stroke again, with other costs. */
  interface Holder {
    Judgeable chord();
  }

  /** For a method that settles on one shape. */
  record OneShape(Shape heard, Fretboard fretboard, Leniency leniency) implements Judgeable {
    @Override
    public Judgement against(Target target) {
      return Verdicts.judge(target, heard, fretboard, leniency);
    }
  }
}
