package org.strumcheck.pedal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.pedal.drill.chord.ChordCheckView;
import org.strumcheck.pedal.drill.framework.Led;
import org.strumcheck.pedal.drill.framework.View;
import org.strumcheck.pedal.drill.song.ProgressionView;

/**
 * The red lights in a song that no verdict accounts for. The history leaves out a stroke whose
 * place is in doubt, but the pupil saw its light, and a teacher will want to listen there.
 */
final class RedSpells {
  /** A verdict bears the time of its stroke, and the light comes on within this long. */
  private static final double LIGHT_DELAY_SECONDS = 1;

  private final List<Spell> spells = new ArrayList<>();
  private final List<Double> wrongAt = new ArrayList<>();
  private boolean red;

  /** Red lights with no green or amber between them. */
  record Spell(double time, String remark) {}

  void shown(double time, View view) {
    if (!(view.content() instanceof ProgressionView song)
        || view.leds().contains(Led.GREEN)
        || view.leds().contains(Led.AMBER)) {
      red = false;
    } else if (!red && view.leds().contains(Led.RED)) {
      red = true;
      ChordCheckView held = song.playing();
      ChordCheckView judged = held != null && held.verdict() == Verdict.WRONG ? held : song.chord();
      spells.add(new Spell(time, Objects.toString(judged.sentence(), "")));
    }
  }

  void marked(Mark mark) {
    if (mark.verdict() == Verdict.WRONG) {
      wrongAt.add(mark.time());
    }
  }

  List<Spell> unaccounted() {
    return spells.stream()
        .filter(
            spell ->
                wrongAt.stream().noneMatch(at -> Math.abs(spell.time() - at) < LIGHT_DELAY_SECONDS))
        .toList();
  }
}
