package org.strumcheck.pedal.drill;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Judgement;
import org.strumcheck.engine.music.ChordLibrary;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Target;
import org.strumcheck.pedal.store.Settings;

/** A target with its name and usual diagram, which are too slow to look up at every tick. */
record Goal(Target target, Fretboard fretboard, Hand hand, String name, @Nullable Diagram diagram) {

  static Goal of(Target target, Settings settings) {
    Fretboard fretboard = ListeningSettings.fretboard(settings);
    Hand hand = settings.get(Hand.SETTING);
    return new Goal(
        target,
        fretboard,
        hand,
        ChordLibrary.nameOf(target, fretboard).map(ChordName::toString).orElse(target.toString()),
        ChordLibrary.usualVoicing(target, fretboard)
            .map(voicing -> Diagram.of(voicing, fretboard.tuning(), hand, List.of()))
            .orElse(null));
  }

  boolean isFor(Target wanted, Settings settings) {
    return target.equals(wanted)
        && fretboard.equals(ListeningSettings.fretboard(settings))
        && hand == settings.get(Hand.SETTING);
  }

  /** Faults are drawn on the fingering that they refer to, which need not be the usual one. */
  @Nullable Diagram diagramAfter(Judgement judgement) {
    Shape meant = judgement.meant();
    return meant == null || judgement.faults().isEmpty()
        ? diagram
        : Diagram.of(ChordLibrary.fingering(meant), fretboard.tuning(), hand, judgement.faults());
  }
}
