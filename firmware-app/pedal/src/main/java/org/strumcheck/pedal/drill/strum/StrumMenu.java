package org.strumcheck.pedal.drill.strum;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.strumcheck.pedal.drill.beat.Metronome;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.drill.framework.MenuItem;
import org.strumcheck.pedal.drill.framework.OutputSettings;
import org.strumcheck.pedal.store.LibraryStore;
import org.strumcheck.pedal.store.Setting;

/** The strum-pattern drill's settings, by foot. */
record StrumMenu(DrillContext context) {
  private static final int TEMPO_STEP = 5;
  private static final int USUAL_CLEAN_BARS = 4;
  private static final List<String> FIRST_CHORDS =
      List.of("Em", "G", "C", "D", "Am", "Em G", "G C D G", "G D Em C", "Am F C G");

  List<MenuItem> items() {
    Stream<MenuItem> what =
        Stream.of(MenuItem.list("Pattern", this::patterns), MenuItem.list("Chords", this::chords));
    return Stream.concat(what, pace().stream()).toList();
  }

  List<MenuItem> pace() {
    int tempo = context.settings().get(StrumSettings.TEMPO);
    boolean speeding = context.settings().get(StrumSettings.SPEED_UP) > 0;
    return List.of(
        MenuItem.repeating(
            "Faster: " + tempo, () -> StrumSettings.setTempo(context, tempo + TEMPO_STEP)),
        MenuItem.repeating(
            "Slower: " + tempo, () -> StrumSettings.setTempo(context, tempo - TEMPO_STEP)),
        MenuItem.repeating(
            "Speed up: " + (speeding ? "on" : "off"),
            () -> context.remember(StrumSettings.SPEED_UP, speeding ? 0 : USUAL_CLEAN_BARS)),
        Metronome.grooveSwitch(context),
        MenuItem.list("Click level", () -> OutputSettings.levelMenu(context)),
        LatencyCalibration.TYPE.starter(context));
  }

  private List<MenuItem> patterns() {
    return Stream.concat(
            context.library().all(LibraryStore.Kind.PATTERN).stream(),
            StrumSettings.BUILT_IN.stream())
        .map(entry -> choice(entry.name(), StrumSettings.PATTERN, entry.text()))
        .toList();
  }

  private List<MenuItem> chords() {
    List<MenuItem> items = new ArrayList<>(List.of(choice("Any chord", StrumSettings.CHORDS, "")));
    for (LibraryStore.Entry entry : context.library().all(LibraryStore.Kind.PROGRESSION)) {
      items.add(choice(entry.name(), StrumSettings.CHORDS, entry.text()));
    }
    FIRST_CHORDS.forEach(chords -> items.add(choice(chords, StrumSettings.CHORDS, chords)));
    return items;
  }

  private <T> MenuItem choice(String label, Setting<T> setting, String text) {
    return MenuItem.of(label, () -> context.remember(setting, setting.reader().apply(text)));
  }
}
