package org.strumcheck.pedal.drill.framework;

import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.pedal.canvas.Sprite;

/** The words and arrows that every screen uses for verdicts and directions. */
public final class Symbols {
  private static final Sprite DOWN =
      Sprite.of("..###.. ..###.. ..###.. ..###.. ..###.. ..###.. ####### .#####. ..###.. ...#...")
          .scaled(2);
  private static final Sprite UP =
      Sprite.of("...#... ..###.. .#####. ####### ..###.. ..###.. ..###.. ..###.. ..###.. ..###..")
          .scaled(2);
  private static final Sprite EITHER =
      Sprite.of("...#... ..#.#.. .#...#. ....... ....... ....... ....... .#...#. ..#.#.. ...#...")
          .scaled(2);

  private Symbols() {}

  /** 14 pixels wide and 20 high. */
  public static Sprite arrow(Direction direction) {
    return switch (direction) {
      case DOWN -> DOWN;
      case UP -> UP;
      case UNSURE -> EITHER;
    };
  }

  public static String word(Verdict verdict) {
    return switch (verdict) {
      case CORRECT -> "GOOD";
      case FLAWED -> "ALMOST";
      case WRONG -> "WRONG";
      case UNSURE -> "UNSURE";
    };
  }
}
