package org.strumcheck.engine.stroke;

/** The order network's outputs for each pitch. */
public final class OrderOutput {
  /** The log-odds of a down stroke. Every pitch has a vote. */
  public static final int DOWN = 0;

  /** The log-odds that the sweep goes on beyond what the network has heard. */
  public static final int SLOW = 1;

  /** Whether the pitch was struck, and when. Unused, but learning them teaches it to listen. */
  public static final int STRUCK = 2;

  public static final int ONSET = 3;
  public static final int COUNT = 4;

  private OrderOutput() {}
}
