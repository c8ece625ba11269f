package org.strumcheck.pedal.panel;

import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.canvas.Frame;
import org.strumcheck.pedal.drill.framework.DrillView;
import org.strumcheck.pedal.drill.framework.View;
import org.strumcheck.pedal.panel.screen.Notice;
import org.strumcheck.pedal.panel.screen.Screens;

/** A view with its picture. The hardware and the page are both fed from one of these. */
public record PanelState(View view, Frame drawn, @Nullable Notice notice) {

  public static PanelState of(View view) {
    return new PanelState(view, Screens.draw(view), null);
  }

  PanelState with(@Nullable Notice said) {
    return new PanelState(view, drawn, said);
  }

  /** The drill's picture, beneath any notice. */
  public Frame frame() {
    return notice == null ? drawn : notice.over(drawn);
  }

  /** What the page may show of it. */
  public PanelState withoutSecrets() {
    DrillView content = view.content().withoutSecrets();
    return content.equals(view.content()) ? this : of(view.withContent(content)).with(notice);
  }
}
