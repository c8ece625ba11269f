package org.strumcheck.pedal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.pedal.drill.framework.DrillView;
import org.strumcheck.pedal.drill.lead.LeadView;
import org.strumcheck.pedal.drill.strum.StrumView;
import org.strumcheck.pedal.drill.tuner.TunerView;

/** Reads marks off the views, for what the history gets no verdict on: notes, bars and tuning. */
final class ShownMarks {
  /** A needle that shows for less is passing from one string to another. */
  private static final double STEADY_SECONDS = 0.5;

  private final Consumer<Mark> marks;
  private final Consumer<Mark> bars;
  private @Nullable DrillView last;
  private double noteShownAt;

  /** Bars go apart, since their strokes have verdicts of their own. */
  ShownMarks(Consumer<Mark> marks, Consumer<Mark> bars) {
    this.bars = bars;
    this.marks = marks;
  }

  void shown(double time, DrillView view) {
    if (last instanceof LeadView before && view instanceof LeadView lead) {
      markNote(time, before, lead);
    } else if (last instanceof StrumView before && view instanceof StrumView strum) {
      markBar(time, before.score(), strum.score());
    } else if (!Objects.equals(needleNote(last), needleNote(view))) {
      markString(time);
      noteShownAt = time;
    }
    last = view;
  }

  /** A string may still be ringing. */
  void ended(double time) {
    markString(time);
  }

  private void markNote(double time, LeadView before, LeadView now) {
    Verdict verdict = now.verdict();
    if (verdict != null && now.judged() > before.judged()) {
      // A note is judged once it has ended, when the view may name the next.
      String subject = now.targetCents() == 0 ? "note" : "bend";
      marks.accept(
          new Mark(time, subject, verdict, verdict == Verdict.CORRECT ? "" : now.sentence()));
    }
  }

  private void markBar(double time, StrumView.Score before, StrumView.Score now) {
    if (now.bars() <= before.bars()) {
      return;
    }
    List<String> faults = new ArrayList<>();
    if (now.missed() > before.missed()) {
      faults.add(now.missed() - before.missed() + " missed");
    }
    if (now.extra() > before.extra()) {
      faults.add(now.extra() - before.extra() + " extra");
    }
    boolean clean = now.cleanBars() > before.cleanBars();
    if (!clean && faults.isEmpty()) {
      faults.add("A stroke's timing, direction or chord was off");
    }
    bars.accept(
        new Mark(
            time,
            "bar " + now.bars(),
            clean ? Verdict.CORRECT : Verdict.FLAWED,
            String.join(", ", faults)));
  }

  private static @Nullable String needleNote(@Nullable DrillView view) {
    return view instanceof TunerView tuner && tuner.cents() != null ? tuner.note() : null;
  }

  /** The last reading counts, since the peg may have been turned. */
  private void markString(double time) {
    if (last instanceof TunerView tuner
        && tuner.note() != null
        && tuner.cents() != null
        && time - noteShownAt >= STEADY_SECONDS) {
      String off =
          Math.round(Math.abs(tuner.cents())) + " cents " + (tuner.cents() < 0 ? "flat" : "sharp");
      marks.accept(
          tuner.inTune()
              ? new Mark(noteShownAt, tuner.note(), Verdict.CORRECT, "")
              : new Mark(noteShownAt, tuner.note(), Verdict.FLAWED, off));
    }
  }
}
