package org.strumcheck.pedal.drill.chord;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.chord.Advice;
import org.strumcheck.engine.event.Doubt;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.drill.framework.Screen;
import org.strumcheck.pedal.drill.framework.Symbols;

/** The chord's name and arrow, under them the verdict or what to mend, and the diagram. */
public final class ChordCheckScreen implements Screen<ChordCheckView> {
  private static final int ARROW_WIDTH = 16;

  @Override
  public Class<ChordCheckView> viewType() {
    return ChordCheckView.class;
  }

  @Override
  public void draw(ChordCheckView view, Canvas canvas) {
    int arrowLeft = ChordBox.drawNamed(view.name(), view.diagram(), ARROW_WIDTH, canvas);
    if (view.direction() != null) {
      canvas.draw(Symbols.arrow(view.direction()), arrowLeft, 0);
    }
    Verdict verdict = view.verdict();
    if (verdict == null) {
      ChordBox.writeUnder("Strum it", false, canvas);
    } else {
      ChordBox.writeUnder(reason(view), verdict == Verdict.CORRECT, canvas);
    }
  }

  /** The verdict's sentence is too long for the glass, so this says it in a word or two. */
  public static String reason(ChordCheckView view) {
    String sentence = view.sentence();
    if (sentence != null && sentence.matches("Tune the \\w+ string.*")) {
      return sentence.replaceFirst("the (\\w+) string.*", "$1");
    }
    if (view.doubt() != null) {
      return brief(view.doubt());
    }
    Advice advice = view.advice() == null ? view.tip() : view.advice();
    if (advice != null) {
      // There is room for the string's number or its letter. "2nd fret 3" would name two frets.
      String dropped = advice.brief().contains(" fret ") ? "^\\w+ \\(|\\)" : " \\(.*\\)";
      return advice.brief().replaceAll(dropped, "");
    }
    Verdict verdict = Objects.requireNonNullElse(view.verdict(), Verdict.UNSURE);
    if (verdict == Verdict.WRONG && view.heard() != null) {
      return "Was " + view.heard();
    }
    return Symbols.word(verdict) + (verdict == Verdict.CORRECT ? " ✓" : "");
  }

  private static String brief(Doubt doubt) {
    return switch (doubt) {
      case CLIPPING -> "Too loud";
      case LOST_SAMPLES -> "Dropout";
      case TOO_QUIET -> "Too quiet";
      case OUT_OF_TUNE -> "Retune";
      case UNCLEAR -> "Unclear";
    };
  }

  /** Whether there is more to say of a chord than that it was good. */
  public static boolean hasRemark(@Nullable ChordCheckView view) {
    return view != null
        && view.verdict() != null
        && (view.verdict() != Verdict.CORRECT || view.tip() != null);
  }
}
