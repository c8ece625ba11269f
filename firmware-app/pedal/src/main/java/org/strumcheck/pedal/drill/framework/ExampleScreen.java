package org.strumcheck.pedal.drill.framework;

import org.strumcheck.pedal.canvas.Canvas;

/** What is being played to the learner. */
public final class ExampleScreen implements Screen<ExampleView> {
  @Override
  public Class<ExampleView> viewType() {
    return ExampleView.class;
  }

  @Override
  public void draw(ExampleView view, Canvas canvas) {
    if (view.silent()) {
      Poster.write("No output: hear it on the phone", 0, 3, canvas);
    } else {
      Poster.draw("Listen", canvas.named(view.name()), canvas);
    }
  }
}
