package org.strumcheck.pedal.web;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.audio.live.InputStatus;
import org.strumcheck.pedal.base.Problems;
import org.strumcheck.pedal.drill.framework.DrillView;
import org.strumcheck.pedal.drill.framework.Feet;
import org.strumcheck.pedal.drill.framework.Guide;
import org.strumcheck.pedal.drill.framework.Led;
import org.strumcheck.pedal.drill.framework.Signal;
import org.strumcheck.pedal.drill.framework.View;
import org.strumcheck.pedal.drill.song.CurrentSong;
import org.strumcheck.pedal.panel.PanelState;
import org.strumcheck.pedal.store.Setting;
import org.strumcheck.pedal.system.Shutdown;

/** What the pedal shows now, in the shape that docs/api.md gives. */
record StateJson(
    int version,
    String drill,
    DrillView view,
    @Nullable Guide guide,
    Input input,
    Feet feet,
    FrontPanel panel,
    Map<String, String> settings,
    int songRevision,
    int restores,
    Shutdown.Stage power,
    Map<String, String> problems) {
  private static final int VERSION = 1;

  record Input(
      Signal status,
      boolean demo,
      String source,
      String description,
      int channels,
      int channel,
      long levelDb,
      long lostSamples) {}

  record FrontPanel(List<Led> leds, String oled, boolean attached) {}

  static List<Led> leds(View view) {
    return view.leds().stream().sorted().toList();
  }

  static StateJson of(
      PanelState shown,
      boolean attached,
      List<Setting<?>> settings,
      int restores,
      Shutdown.Stage power,
      Problems problems) {
    View view = shown.view();
    InputStatus input = view.input();
    Map<String, String> texts = new LinkedHashMap<>();
    // A song is too long to send with each state, so the page fetches it when it changes.
    settings.stream()
        .filter(setting -> !setting.equals(CurrentSong.SONG))
        .forEach(setting -> texts.put(setting.key(), view.settings().text(setting)));
    return new StateJson(
        VERSION,
        view.drill(),
        view.content(),
        view.guide(),
        new Input(
            Signal.of(input),
            input.demo(),
            input.source(),
            input.message(),
            input.channels(),
            input.channel(),
            Math.round(input.levelDb()),
            input.lostSamples()),
        view.feet(),
        new FrontPanel(leds(view), shown.frame().base64(), attached),
        texts,
        CurrentSong.of(view.settings()).hashCode(),
        restores,
        power,
        problems.current());
  }
}
