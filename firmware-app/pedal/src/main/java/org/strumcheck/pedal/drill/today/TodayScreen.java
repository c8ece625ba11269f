package org.strumcheck.pedal.drill.today;

import java.util.ArrayList;
import java.util.List;
import org.strumcheck.pedal.base.Words;
import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.drill.framework.Poster;
import org.strumcheck.pedal.drill.framework.Screen;
import org.strumcheck.pedal.store.PractisedDays;

/** What is coming, how it went, and at the end what improved and the days practised. */
final class TodayScreen implements Screen<TodayView> {
  @Override
  public Class<TodayView> viewType() {
    return TodayView.class;
  }

  @Override
  public void draw(TodayView view, Canvas canvas) {
    switch (view.phase()) {
      case READY -> Poster.draw("10 minutes", "Today", canvas);
      case COMING -> drawComing(view, canvas);
      case RESULT -> draw(view.results().get(view.results().size() - 1), canvas);
      case DONE -> drawEnd(view, canvas);
    }
  }

  private static void drawComing(TodayView view, Canvas canvas) {
    TodayView.Item item = view.items().get(view.at());
    String kind = item.kind().name().charAt(0) + Words.of(item.kind()).substring(1);
    Poster.draw(
        (view.at() + 1) + "/" + view.items().size() + "  " + kind,
        item.kind() == TodayView.Kind.SONG ? item.what() : canvas.named(item.what()),
        canvas);
  }

  private static void draw(TodayView.Result result, Canvas canvas) {
    Poster.draw(
        canvas.named(result.label()) + (result.improved() ? " ↑" : ""), result.figure(), canvas);
  }

  private static void drawEnd(TodayView view, Canvas canvas) {
    List<Runnable> slides = new ArrayList<>();
    slides.add(() -> Poster.draw("Today ✓", "DONE", canvas));
    List<TodayView.Result> improved =
        view.results().stream().filter(TodayView.Result::improved).toList();
    (improved.isEmpty() ? view.results() : improved)
        .forEach(result -> slides.add(() -> draw(result, canvas)));
    int days = view.days().inARow();
    if (days > 0) {
      String count = days + (days == PractisedDays.SHOWN ? "+" : "");
      slides.add(() -> Poster.draw("Days in a row", count, canvas));
    }
    slides.get(view.slide() % slides.size()).run();
  }
}
