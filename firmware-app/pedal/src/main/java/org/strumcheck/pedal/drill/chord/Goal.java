package org.strumcheck.pedal.drill.chord;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.chord.Advice;
import org.strumcheck.engine.chord.Teacher;
import org.strumcheck.engine.event.Fault;
import org.strumcheck.engine.event.Judgement;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.ChordLibrary;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Target;
import org.strumcheck.pedal.drill.framework.GuitarAndJudging;
import org.strumcheck.pedal.store.Practice;
import org.strumcheck.pedal.store.Settings;

/** A target with its name and usual diagram, which are too slow to look up at every tick. */
public record Goal(
    Target target, Fretboard fretboard, Hand hand, String name, @Nullable Diagram diagram) {

  public static Goal of(Target target, Settings settings) {
    Fretboard fretboard = GuitarAndJudging.fretboard(settings);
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

  public boolean isFor(Target wanted, Settings settings) {
    return target.equals(wanted)
        && fretboard.equals(GuitarAndJudging.fretboard(settings))
        && hand == settings.get(Hand.SETTING);
  }

  /**
   * What the history keeps of a stroke or chord at this goal.
   *
   * @param before the chord that the hand came from, if this was a change
   */
  public Practice.Judged practice(@Nullable String before, Judgement judged, double time) {
    List<Fault> slips = judged.slips();
    Shape meant = judged.meant();
    if (judged.verdict() != Verdict.CORRECT) {
      List<Fault> faults = Teacher.isNear(judged) ? judged.faults() : List.of();
      return new Practice.Judged(name, before, judged.verdict(), faults, time, judged.sentence());
    }
    String tip =
        slips.isEmpty() || meant == null
            ? ""
            : Advice.on(slips.get(0), slips, meant, fretboard.tuning()).sentence();
    return new Practice.Judged(name, before, Verdict.CORRECT, slips, time, tip);
  }

  Diagram diagramOf(Shape shape, List<Fault> faults) {
    return Diagram.of(ChordLibrary.fingering(shape), fretboard.tuning(), hand, faults);
  }
}
