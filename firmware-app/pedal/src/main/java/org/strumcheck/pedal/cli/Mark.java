package org.strumcheck.pedal.cli;

import org.strumcheck.engine.event.Verdict;
import org.strumcheck.pedal.store.Practice;

/**
 * One verdict in a rehearsal's timeline.
 *
 * @param subject the chord that was asked for, or the note or bar that was played
 * @param remark empty if there is nothing to say
 */
record Mark(double time, String subject, Verdict verdict, String remark) {
  static Mark of(Practice.Judged judged) {
    boolean tip = judged.verdict() == Verdict.CORRECT && !judged.remark().isEmpty();
    return new Mark(
        judged.time(), judged.chord(), judged.verdict(), (tip ? "Tip: " : "") + judged.remark());
  }
}
