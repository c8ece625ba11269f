package org.strumcheck.pedal.drill.framework;

import org.strumcheck.pedal.audio.live.InputStatus;

/** The input's condition, in the one word that the OLED and the page show. */
public enum Signal {
  WAITING,
  ENDED,
  NO_SIGNAL,
  CLIPPING,
  LISTENING;

  public static Signal of(InputStatus input) {
    return switch (input.state()) {
      case WAITING -> WAITING;
      case ENDED -> ENDED;
      case LISTENING -> input.clipping() ? CLIPPING : input.noSignal() ? NO_SIGNAL : LISTENING;
    };
  }
}
