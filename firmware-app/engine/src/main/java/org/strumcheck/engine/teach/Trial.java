package org.strumcheck.engine.teach;

/**
 * How what was learnt did on strokes that were held back from it.
 *
 * @param answers how many answers were marked
 * @param rightBefore how many of them the networks alone got right
 */
public record Trial(Result result, int answers, int rightBefore, int rightAfter) {
  public static final Trial TOO_FEW = new Trial(Result.TOO_FEW, 0, 0, 0);

  /** What came of it. */
  public enum Result {
    BETTER,
    NO_BETTER,
    /** Too few of the strokes were heard clearly. */
    TOO_FEW,
    /** Taught or not, the strokes could not be told apart: they may not have alternated. */
    ALIKE
  }

  public boolean helped() {
    return result == Result.BETTER;
  }

  /** Whether the lesson was good enough to tell, one way or the other. */
  public boolean conclusive() {
    return helped() || result == Result.NO_BETTER;
  }

  /** For the player, such as "31 of 40 right before, 38 now". */
  public String sentence() {
    return switch (result) {
      case BETTER -> "%s of %s right before, %s now".formatted(rightBefore, answers, rightAfter);
      case NO_BETTER ->
          "%s of %s right already, and teaching did not clearly do better"
              .formatted(rightBefore, answers);
      case TOO_FEW -> "too few strokes were heard clearly";
      case ALIKE -> "the strokes sounded alike; play down, up, down, up";
    };
  }
}
