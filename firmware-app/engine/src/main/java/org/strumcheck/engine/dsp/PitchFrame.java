package org.strumcheck.engine.dsp;

/** The pitch of the latest few periods of sound. The next frame overwrites it. */
public interface PitchFrame {
  /** The position of the frame's middle. */
  long centre();

  /** The likeliest fundamental, which means little unless the aperiodicity is low; 0 in silence. */
  double hertz();

  /** The share of the power that does not repeat: near 0 for one string, near 1 for noise. */
  double aperiodicity();

  /** The RMS level, where full scale is 1. */
  double level();
}
