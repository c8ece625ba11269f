package org.strumcheck.pedal.panel;

import org.strumcheck.pedal.drill.DrillView;
import org.strumcheck.pedal.drill.View;
import org.strumcheck.pedal.panel.oled.Frame;
import org.strumcheck.pedal.panel.screen.Screens;

/** A view with its picture. The hardware and the page are both fed from one of these. */
public record PanelState(View view, Frame frame) {

  public static PanelState of(View view) {
    return new PanelState(view, Screens.draw(view));
  }

  /** What the page may show of it. */
  public PanelState withoutSecrets() {
    DrillView content = view.content().withoutSecrets();
    return content.equals(view.content()) ? this : of(view.withContent(content));
  }
}
