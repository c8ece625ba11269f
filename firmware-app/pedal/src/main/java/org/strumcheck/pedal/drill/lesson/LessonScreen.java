package org.strumcheck.pedal.drill.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.canvas.Font;
import org.strumcheck.pedal.canvas.Frame;
import org.strumcheck.pedal.drill.chord.ChordBox;
import org.strumcheck.pedal.drill.chord.Diagram;
import org.strumcheck.pedal.drill.framework.Poster;
import org.strumcheck.pedal.drill.framework.Screen;
import org.strumcheck.pedal.drill.strum.StrumAdvice;

/**
 * One thing at a time: the title, each diagram, the gist and the goal; or the pass and what is
 * next.
 */
final class LessonScreen implements Screen<LessonView> {
  private static final int LINES = 3;

  @Override
  public Class<LessonView> viewType() {
    return LessonView.class;
  }

  @Override
  public void draw(LessonView view, Canvas canvas) {
    List<Runnable> slides = view.met() ? after(view, canvas) : before(view, canvas);
    slides.get(view.slide() % slides.size()).run();
  }

  private static List<Runnable> before(LessonView view, Canvas canvas) {
    Lesson lesson = view.lesson();
    List<Runnable> slides = new ArrayList<>();
    String heading = "Lesson " + view.number() + (view.passed() ? " ✓" : "");
    slides.add(() -> Poster.draw(heading, lesson.title(), canvas));
    view.chords().forEach(chord -> slides.add(() -> drawChord(chord, canvas)));
    for (String sentence : lesson.hint().split("(?<=\\.) ", -1)) {
      List<String> lines = Font.TALL.wrapped(sentence, Frame.WIDTH);
      for (int first = 0; first < lines.size(); first += LINES) {
        String part = String.join(" ", lines.subList(first, Math.min(lines.size(), first + LINES)));
        slides.add(() -> Poster.write(part, 0, LINES, canvas));
      }
    }
    slides.add(() -> Poster.draw("Goal", lesson.goal(), canvas));
    return slides;
  }

  private static List<Runnable> after(LessonView view, Canvas canvas) {
    List<Runnable> slides = new ArrayList<>();
    slides.add(() -> Poster.draw("Lesson " + view.number() + " ✓", "PASSED", canvas));
    StrumAdvice advice = view.advice();
    if (advice != null) {
      slides.add(() -> Poster.write(advice.brief(), 0, LINES, canvas));
    }
    String next = view.next();
    slides.add(
        () ->
            Poster.draw(
                next == null ? "That was" : "Next",
                next == null ? "the last lesson" : next,
                canvas));
    return slides;
  }

  private static void drawChord(LessonView.Chord chord, Canvas canvas) {
    Diagram diagram = chord.diagram();
    int room = (diagram == null ? Frame.WIDTH : ChordBox.draw(diagram, canvas)) - 3;
    String name = canvas.named(chord.name());
    Font font =
        Stream.of(Font.HUGE, Font.LARGE)
            .filter(each -> each.width(name) <= room)
            .findFirst()
            .orElse(Font.TALL);
    canvas.write(font, font.clipped(name, room), 0, (HEIGHT - font.height()) / 2);
  }
}
