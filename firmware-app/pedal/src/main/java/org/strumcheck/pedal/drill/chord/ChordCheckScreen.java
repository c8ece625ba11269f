package org.strumcheck.pedal.drill.chord;

import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.chord.Advice;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.pedal.base.Words;
import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.canvas.Font;
import org.strumcheck.pedal.canvas.Frame;
import org.strumcheck.pedal.drill.framework.Screen;
import org.strumcheck.pedal.drill.framework.Symbols;

/** The chord's name and arrow, the verdict and its reason, and the diagram beside them. */
public final class ChordCheckScreen implements Screen<ChordCheckView> {
  private static final int TEXT_WIDTH = ChordBox.LEFT - 3;
  private static final int ARROW_WIDTH = 17;
  private static final int VERDICT_TOP = 26;
  private static final int REASON_TOP = 44;

  @Override
  public Class<ChordCheckView> viewType() {
    return ChordCheckView.class;
  }

  @Override
  public void draw(ChordCheckView view, Canvas canvas) {
    Diagram diagram = view.diagram();
    int room = (diagram == null ? Frame.WIDTH : ChordBox.draw(diagram, canvas)) - ARROW_WIDTH;
    String name = canvas.named(view.name());
    Font font = Font.fitting(name, room - 2);
    canvas.write(font, font.clipped(name, room - 2), 0, (Font.LARGE.height() - font.height()) / 2);
    if (view.direction() != null) {
      canvas.draw(Symbols.arrow(view.direction()), room, 0);
    }
    if (view.verdict() == null) {
      canvas.write(Font.SMALL, "Strum it", 0, VERDICT_TOP + 7);
      return;
    }
    String sentence = view.sentence();
    if (sentence != null && sentence.startsWith("Tune ")) {
      drawTuningAdvice(view.verdict(), sentence, canvas);
      return;
    }
    canvas.write(Font.MEDIUM, Symbols.word(view.verdict()), 3, VERDICT_TOP);
    if (view.verdict() == Verdict.CORRECT) {
      // A bright block can be told from the other verdicts without reading it.
      canvas.write(Font.MEDIUM, "✓", TEXT_WIDTH - 22, VERDICT_TOP);
      canvas.invert(0, VERDICT_TOP - 2, TEXT_WIDTH - 4, Font.MEDIUM.height() + 4);
    }
    canvas.write(
        Font.SMALL, Font.SMALL.clipped(canvas.named(reason(view)), TEXT_WIDTH), 0, REASON_TOP);
  }

  /** Only the sentence names the string, so the verdict shrinks to make room for all of it. */
  private static void drawTuningAdvice(Verdict verdict, String sentence, Canvas canvas) {
    canvas.write(Font.SMALL, Symbols.word(verdict), 3, VERDICT_TOP - 1);
    if (verdict == Verdict.CORRECT) {
      canvas.invert(0, VERDICT_TOP - 3, TEXT_WIDTH - 4, Font.SMALL.height() + 4);
    }
    ChordBox.writeBeside(canvas.named(sentence), canvas);
  }

  /** The verdict's sentence is too long for the glass, so this says it in two or three words. */
  public static String reason(ChordCheckView view) {
    if (view.doubt() != null) {
      return Words.of(view.doubt()).replace('-', ' ');
    }
    Advice advice = view.advice() == null ? view.tip() : view.advice();
    if (advice != null) {
      return advice.brief();
    }
    if (view.verdict() == Verdict.CORRECT) {
      return view.clean() + " of " + view.judged() + " clean";
    }
    return view.heard() == null ? "" : "heard " + view.heard();
  }

  /** Whether there is more to say of a chord than that it was good. */
  public static boolean hasRemark(@Nullable ChordCheckView view) {
    return view != null
        && view.verdict() != null
        && (view.verdict() != Verdict.CORRECT || view.tip() != null);
  }
}
