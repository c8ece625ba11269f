package org.strumcheck.pedal.drill.jam;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.strumcheck.pedal.drill.beat.StrumChords;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.drill.framework.MenuItem;
import org.strumcheck.pedal.drill.framework.OutputSettings;
import org.strumcheck.pedal.jam.Form;
import org.strumcheck.pedal.store.LibraryStore;

/** The jam's settings, by foot. */
record JamMenu(DrillContext context, Runnable clear) {
  private static final int TEMPO_STEP = 5;
  private static final int LEVEL_STEP = 3;
  private static final List<Integer> USUAL_BARS = List.of(1, 2, 4, 8, 12, 16);
  private static final List<String> FIRST_CHORDS = List.of("G C D G", "G D Em C", "Am Dm Em Am");
  private static final String BLUES = "A7 A7 A7 A7 D7 D7 A7 A7 E7 D7 A7 E7";

  List<MenuItem> items() {
    int tempo = context.settings().get(JamSettings.TEMPO);
    boolean always = context.settings().get(JamSettings.ALWAYS_CLICK);
    return List.of(
        MenuItem.list("Bars or chords", this::forms),
        MenuItem.of("Clear the loop", clear),
        MenuItem.repeating(
            "Faster: " + tempo, () -> JamSettings.setTempo(context, tempo + TEMPO_STEP)),
        MenuItem.repeating(
            "Slower: " + tempo, () -> JamSettings.setTempo(context, tempo - TEMPO_STEP)),
        MenuItem.list("Beats a bar", this::beats),
        MenuItem.repeating(
            "Click: " + (always ? "always" : "auto"),
            () -> context.remember(JamSettings.ALWAYS_CLICK, !always)),
        MenuItem.list("Loop level", this::levels),
        MenuItem.list("Output level", () -> OutputSettings.levelMenu(context)));
  }

  private List<MenuItem> forms() {
    List<MenuItem> items = new ArrayList<>();
    for (int bars : USUAL_BARS) {
      items.add(MenuItem.of(bars == 1 ? "1 bar" : bars + " bars", () -> chooseBars(bars)));
    }
    for (LibraryStore.Entry entry : context.library().all(LibraryStore.Kind.PROGRESSION)) {
      items.add(MenuItem.of(entry.name(), () -> chooseChords(entry.text())));
    }
    items.add(MenuItem.of("Blues in A", () -> chooseChords(BLUES)));
    FIRST_CHORDS.forEach(chords -> items.add(MenuItem.of(chords, () -> chooseChords(chords))));
    return items;
  }

  private void chooseBars(int bars) {
    context.remember(JamSettings.BARS, bars);
    chooseChords("");
  }

  private void chooseChords(String text) {
    context.remember(JamSettings.CHORDS, StrumChords.parse(text));
  }

  private List<MenuItem> beats() {
    return IntStream.rangeClosed(Form.FEWEST_BEATS, Form.MOST_BEATS)
        .mapToObj(n -> MenuItem.of(n + " beats", () -> context.remember(JamSettings.BEATS, n)))
        .toList();
  }

  private List<MenuItem> levels() {
    int level = context.settings().get(JamSettings.LEVEL);
    return List.of(
        MenuItem.repeating("Louder: " + level + " dB", () -> setLevel(level + LEVEL_STEP)),
        MenuItem.repeating("Softer: " + level + " dB", () -> setLevel(level - LEVEL_STEP)));
  }

  private void setLevel(int level) {
    if (Math.abs(level) <= JamSettings.MOST_LEVEL) {
      context.remember(JamSettings.LEVEL, level);
    }
  }
}
