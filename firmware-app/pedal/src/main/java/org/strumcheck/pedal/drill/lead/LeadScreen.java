package org.strumcheck.pedal.drill.lead;

import java.util.Objects;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.canvas.Frame;
import org.strumcheck.pedal.canvas.Lettering;
import org.strumcheck.pedal.drill.framework.Poster;
import org.strumcheck.pedal.drill.framework.Screen;

/** The pitch trace under a dotted target, over the last mark. */
final class LeadScreen implements Screen<LeadView> {
  private static final int TOP = 0;
  private static final int BOTTOM = 31;
  private static final int PEN = 3;

  /** Shown above the target and below the picked pitch. */
  private static final int MARGIN_CENTS = 50;

  @Override
  public Class<LeadView> viewType() {
    return LeadView.class;
  }

  @Override
  public void draw(LeadView view, Canvas canvas) {
    Poster.writeFoot(view.sentence(), Frame.WIDTH, view.verdict() == Verdict.CORRECT, canvas);
    if (view.trace().stream().allMatch(Objects::isNull)) {
      int frets = view.targetCents() / 100;
      Lettering.MAIN.write(frets == 0 ? "Clean" : "Bend +" + frets, 0, 0, Frame.WIDTH, canvas);
      return;
    }
    for (int x = 0; x < Frame.WIDTH; x += 8) {
      canvas.fill(x, row(view.targetCents(), view), PEN, PEN);
    }
    drawTrace(view, canvas);
  }

  private static void drawTrace(LeadView view, Canvas canvas) {
    int step = Frame.WIDTH / LeadView.TRACE_POINTS;
    Integer before = null;
    for (int i = 0; i < view.trace().size(); i++) {
      Integer cents = view.trace().get(i);
      if (cents != null) {
        int from = row(before == null ? cents : before, view);
        int to = row(cents, view);
        canvas.fill(i * step, Math.min(from, to), step, Math.abs(to - from) + PEN);
      }
      before = cents;
    }
  }

  private static int row(int cents, LeadView view) {
    double share = (cents + MARGIN_CENTS) / (view.targetCents() + 2.0 * MARGIN_CENTS);
    return BOTTOM - (int) Math.round(Math.max(0, Math.min(1, share)) * (BOTTOM - TOP));
  }
}
