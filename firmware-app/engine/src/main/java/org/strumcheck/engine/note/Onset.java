package org.strumcheck.engine.note;

/**
 * Where something may have been played.
 *
 * @param position in samples
 * @param odds the log-odds that anything was
 */
record Onset(long position, double odds, Played played) {
  long frame() {
    return Contour.frameAt(position);
  }
}
