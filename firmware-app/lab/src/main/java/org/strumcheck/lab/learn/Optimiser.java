package org.strumcheck.lab.learn;

/** Moves one array of parameters downhill. */
interface Optimiser {

  /** Takes a step and clears the gradient. */
  void step(float[] values, float[] gradient, float rate);
}
