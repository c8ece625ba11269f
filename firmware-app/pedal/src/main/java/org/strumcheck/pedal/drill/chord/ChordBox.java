package org.strumcheck.pedal.drill.chord;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Fault;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.canvas.Font;
import org.strumcheck.pedal.canvas.Frame;
import org.strumcheck.pedal.canvas.Lettering;
import org.strumcheck.pedal.canvas.Sprite;
import org.strumcheck.pedal.drill.framework.Poster;

/** Draws a diagram at the right of the display. An arrowhead points up at a string at fault. */
public final class ChordBox {
  /** Everything left of here is free, bar the fret number beside the box's top row. */
  public static final int LEFT = 81;

  private static final int TEXT_WIDTH = LEFT - 3;
  private static final int STRING_GAP = 8;
  private static final int NUT = 9;
  private static final int NECK = 36;
  private static final Sprite FINGER = Sprite.of(".###. ##### ##### ##### ##### .###.");
  private static final Sprite OPEN = Sprite.of(".###. #...# #...# #...# .###.");
  private static final Sprite SILENT = Sprite.of("#...# .#.#. ..#.. .#.#. #...#");

  private static final Sprite POINTER =
      Sprite.of("....#.... ...###... ...###... ..#####.. .#######. .#######. #########");

  private ChordBox() {}

  /** Returns the first column that the top 32 rows take up. */
  public static int draw(Diagram diagram, Canvas canvas) {
    int gap = NECK / diagram.fretCount();
    int width = xOf(Shape.STRINGS - 1) - xOf(0) + 1;
    for (int fret = 0; fret <= diagram.fretCount(); fret++) {
      canvas.fill(xOf(0), NUT + fret * gap, width, 1);
    }
    for (int index = 0; index < Shape.STRINGS; index++) {
      canvas.fill(xOf(index), NUT, 1, gap * diagram.fretCount());
      drawFretting(diagram, index, gap, canvas);
    }
    int left = LEFT;
    if (diagram.firstFret() == 1) {
      canvas.fill(xOf(0), NUT - 1, width, 1);
    } else {
      String position = String.valueOf(diagram.firstFret());
      left -= Font.TALL.width(position);
      canvas.write(Font.TALL, position, left - 1, NUT);
    }
    for (Fault fault : diagram.faults()) {
      int x = xOf(diagram, Shape.STRINGS - fault.string());
      canvas.draw(POINTER, x - POINTER.width() / 2, NUT + NECK + 2);
    }
    return left;
  }

  /** Draws the diagram, with the chord's name as large as fits at the top left. */
  public static void drawNamed(ChordCheckView chord, Canvas canvas) {
    drawNamed(chord.name(), chord.diagram(), 0, canvas);
  }

  /** The same, leaving {@code spare} columns after the name. Returns the first of them. */
  public static int drawNamed(String name, @Nullable Diagram diagram, int spare, Canvas canvas) {
    int end = (diagram == null ? Frame.WIDTH : draw(diagram, canvas)) - spare;
    Lettering.MAIN.write(canvas.named(name), 0, 0, end - 3, canvas);
    return end;
  }

  /** Writes a word or two under the name. */
  public static void writeUnder(String text, boolean bright, Canvas canvas) {
    Poster.writeFoot(canvas.named(text), TEXT_WIDTH, bright, canvas);
  }

  /** For set-up: up to two small lines at the bottom left. */
  public static void writeBeside(String text, Canvas canvas) {
    List<String> lines = Font.SMALL.wrapped(text, TEXT_WIDTH);
    for (int line = 0; line < Math.min(2, lines.size()); line++) {
      canvas.write(Font.SMALL, lines.get(line), 0, 36 + 9 * line);
    }
  }

  private static void drawFretting(Diagram diagram, int index, int gap, Canvas canvas) {
    Integer fret = diagram.frets().get(index);
    int x = xOf(diagram, index);
    if (fret == null || fret == 0) {
      canvas.draw(fret == null ? SILENT : OPEN, x - 2, 1);
      return;
    }
    int y = NUT + (fret - diagram.firstFret()) * gap + gap / 2;
    canvas.draw(FINGER, x - 2, y - 2);
    for (int other = 0; other < index; other++) {
      boolean barre =
          fret.equals(diagram.frets().get(other))
              && diagram.fingers().get(index).equals(diagram.fingers().get(other));
      if (barre) {
        int otherX = xOf(diagram, other);
        canvas.fill(Math.min(x, otherX), y - 1, Math.abs(x - otherX), 4);
      }
    }
  }

  private static int xOf(Diagram diagram, int index) {
    return xOf(diagram.mirrored() ? Shape.STRINGS - 1 - index : index);
  }

  private static int xOf(int column) {
    return LEFT + 3 + column * STRING_GAP;
  }
}
