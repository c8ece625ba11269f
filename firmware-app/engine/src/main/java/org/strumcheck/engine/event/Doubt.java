package org.strumcheck.engine.event;

/** Why a verdict is {@link Verdict#UNSURE}. */
public enum Doubt {
  CLIPPING,
  LOST_SAMPLES,
  TOO_QUIET,
  OUT_OF_TUNE,
  /** The strings were damped, or cut short before they could be told apart. */
  UNCLEAR
}
