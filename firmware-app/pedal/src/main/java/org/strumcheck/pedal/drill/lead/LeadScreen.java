package org.strumcheck.pedal.drill.lead;

import org.strumcheck.engine.event.Verdict;
import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.canvas.Font;
import org.strumcheck.pedal.canvas.Frame;
import org.strumcheck.pedal.drill.framework.Screen;

/** The pitch trace under a dotted target, with the note above it and the last mark below. */
final class LeadScreen implements Screen<LeadView> {
  private static final int TOP = 9;
  private static final int BOTTOM = 42;
  private static final int SENTENCE_TOP = 45;

  /** Shown above the target and below the picked pitch. */
  private static final int MARGIN_CENTS = 50;

  @Override
  public Class<LeadView> viewType() {
    return LeadView.class;
  }

  @Override
  public void draw(LeadView view, Canvas canvas) {
    int frets = view.targetCents() / 100;
    String title = frets == 0 ? "Clean" : "Bend +" + frets;
    String notes =
        view.note() == null ? "" : view.note() + (view.goal() == null ? "" : ">" + view.goal());
    canvas.write(Font.SMALL, title + "  " + canvas.named(notes), 0, 0);
    String score = view.judged() == 0 ? "" : view.clean() + "/" + view.judged();
    canvas.write(Font.SMALL, score, Frame.WIDTH - Font.SMALL.width(score), 0);
    for (int x = 0; x < Frame.WIDTH; x += 4) {
      canvas.set(x, row(view.targetCents(), view), true);
    }
    drawTrace(view, canvas);
    boolean correct = view.verdict() == Verdict.CORRECT;
    String tone = correct && view.toneDb() != null ? ", tone " + view.toneDb() + " dB" : "";
    canvas.write(Font.SMALL, (correct ? "✓ " : "") + view.sentence() + tone, 0, SENTENCE_TOP);
  }

  private static void drawTrace(LeadView view, Canvas canvas) {
    int step = Frame.WIDTH / LeadView.TRACE_POINTS;
    Integer before = null;
    for (int i = 0; i < view.trace().size(); i++) {
      Integer cents = view.trace().get(i);
      if (cents != null) {
        int from = row(before == null ? cents : before, view);
        int to = row(cents, view);
        canvas.fill(i * step, Math.min(from, to), step, Math.abs(to - from) + 1);
      }
      before = cents;
    }
  }

  private static int row(int cents, LeadView view) {
    double share = (cents + MARGIN_CENTS) / (view.targetCents() + 2.0 * MARGIN_CENTS);
    return BOTTOM - (int) Math.round(Math.max(0, Math.min(1, share)) * (BOTTOM - TOP));
  }
}
