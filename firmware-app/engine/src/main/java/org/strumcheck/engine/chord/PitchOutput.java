package org.strumcheck.engine.chord;

/** The pitch network's outputs for each pitch. */
public final class PitchOutput {
  /** The log-odds that this stroke played the pitch. */
  public static final int STRUCK = 0;

  /** The log-odds that it sounds, whether from this stroke or from before. */
  public static final int SOUNDING = 1;

  /** When it was struck, as a fraction of {@link PitchFeatures#sweepLength}. */
  public static final int ONSET = 2;

  public static final int COUNT = 3;

  private PitchOutput() {}
}
