package org.strumcheck.engine.note;

/**
 * Where something may have been played.
 *
 * @param position in samples
 * @param odds the log-odds that anything was
 * @param stroke whether it turned out to be a stroke, and so no note
 */
record Onset(long position, double odds, boolean stroke) {
  long frame() {
    return Contour.frameAt(position);
  }
}
