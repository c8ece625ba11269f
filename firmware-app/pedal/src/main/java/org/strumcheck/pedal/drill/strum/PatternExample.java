package org.strumcheck.pedal.drill.strum;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Target;
import org.strumcheck.pedal.drill.beat.TimedBar;
import org.strumcheck.pedal.drill.framework.Example;
import org.strumcheck.pedal.drill.framework.GuitarAndJudging;
import org.strumcheck.pedal.store.Settings;

/** Bars of a pattern, as the pedal plays them to the learner. */
public record PatternExample(StrumPattern pattern, int tempo, Fretboard fretboard) {
  /** An up stroke catches only the thin strings. */
  private static final int UP_STRINGS = 4;

  /** Quick enough to cross the strings between sixteenths. */
  private static final double GAP_SECONDS = 0.008;

  /**
   * Null if a chord has no fingering.
   *
   * @param bars each with its chords, which share it equally
   */
  public @Nullable Example over(String name, List<List<Target>> bars, Settings settings) {
    double barSeconds = new TimedBar(0, 0, tempo, pattern.meter()).seconds();
    List<Example.Strum> strums = new ArrayList<>();
    for (int bar = 0; bar < bars.size(); bar++) {
      List<Shape> shapes = new ArrayList<>();
      for (Target chord : bars.get(bar)) {
        Shape shape = Example.shapeOf(chord, fretboard);
        if (shape == null) {
          return null;
        }
        shapes.add(shape);
      }
      String strokes = pattern.bar(bar);
      for (int slot = 0; slot < strokes.length(); slot++) {
        char stroke = strokes.charAt(slot);
        if (stroke != StrumPattern.REST) {
          double time = (bar + pattern.place(slot, strokes.length())) * barSeconds;
          strums.add(strum(time, stroke, shapes.get(slot * shapes.size() / strokes.length())));
        }
      }
    }
    return new Example(
        name, fretboard, settings.get(GuitarAndJudging.A4), strums, bars.size() * barSeconds);
  }

  private static Example.Strum strum(double time, char stroke, Shape held) {
    Shape struck = held;
    while (stroke == 'U' && struck.soundingStrings().size() > UP_STRINGS) {
      struck = struck.withSilent(struck.soundingStrings().get(0));
    }
    Direction direction = stroke == 'U' ? Direction.UP : Direction.DOWN;
    return new Example.Strum(time, struck, direction, GAP_SECONDS, stroke == StrumPattern.MUTED);
  }
}
