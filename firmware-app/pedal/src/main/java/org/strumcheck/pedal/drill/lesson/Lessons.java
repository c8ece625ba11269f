package org.strumcheck.pedal.drill.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Target;
import org.strumcheck.pedal.drill.chord.Goal;
import org.strumcheck.pedal.drill.course.Course;
import org.strumcheck.pedal.drill.course.PatternExercise;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.drill.framework.DrillType;
import org.strumcheck.pedal.drill.framework.Example;
import org.strumcheck.pedal.drill.framework.Feet;
import org.strumcheck.pedal.drill.framework.Guide;
import org.strumcheck.pedal.drill.framework.GuitarAndJudging;
import org.strumcheck.pedal.drill.framework.Led;
import org.strumcheck.pedal.drill.framework.Lights;
import org.strumcheck.pedal.drill.framework.MenuItem;
import org.strumcheck.pedal.drill.framework.MenuOffer;
import org.strumcheck.pedal.drill.framework.Stomp;
import org.strumcheck.pedal.drill.strum.PatternExample;
import org.strumcheck.pedal.drill.strum.StrumPattern;
import org.strumcheck.pedal.song.Step;
import org.strumcheck.pedal.store.Setting;
import org.strumcheck.pedal.store.SettingGroup;
import org.strumcheck.pedal.store.Settings;

/** Shows a lesson, runs its drill until the goal is met, and offers the next. */
public final class Lessons extends Course {
  private static final Setting<Lesson> LESSON =
      Setting.oneOf("lesson", Lesson.ALL.get(0), Lesson.ALL, Lesson::id);
  private static final Setting<List<String>> PASSED = Setting.ofIds("lesson.passed");

  public static final DrillType TYPE =
      new DrillType(
              "lesson",
              "Lessons",
              SettingGroup.of(LESSON, PASSED),
              Lessons::new,
              new LessonScreen())
          .listedAt(55)
          .offering(MenuOffer.Place.MAIN, 10, Lessons::all);

  /** To read three lines, or find the fingers in a diagram. */
  private static final double SLIDE_SECONDS = 3;

  private Lesson lesson;
  private List<Goal> goals = List.of();
  private @Nullable Attempt attempt;
  private boolean met;
  private double shownAt;

  private Lessons(DrillContext context) {
    super(context);
    lesson = context.settings().get(LESSON);
    introduce(lesson);
  }

  private static Optional<MenuItem> all(DrillContext context) {
    List<MenuItem> lessons = new ArrayList<>();
    for (Lesson lesson : Lesson.ALL) {
      String tick = isPassed(lesson, context) ? MenuItem.TICK : "";
      lessons.add(
          MenuItem.of(
              tick + lesson.title(),
              () -> {
                context.remember(LESSON, lesson);
                context.start(TYPE);
              }));
    }
    return Optional.of(MenuItem.list(TYPE.title(), () -> lessons));
  }

  private static boolean isPassed(Lesson lesson, DrillContext context) {
    return context.settings().get(PASSED).contains(lesson.id());
  }

  private void introduce(Lesson chosen) {
    end();
    lesson = chosen;
    attempt = null;
    met = false;
    shownAt = context.now();
    Fretboard fretboard = GuitarAndJudging.fretboard(context.settings());
    goals = drawn().stream().map(step -> Goal.of(step.on(fretboard), context.settings())).toList();
  }

  private List<Step> drawn() {
    return Stream.concat(lesson.steps().stream(), lesson.mentioned().stream().map(Step::parse))
        .toList();
  }

  private int number() {
    return Lesson.ALL.indexOf(lesson) + 1;
  }

  private @Nullable Lesson next() {
    return number() < Lesson.ALL.size() ? Lesson.ALL.get(number()) : null;
  }

  private void goOn() {
    Lesson next = Objects.requireNonNullElse(next(), Lesson.ALL.get(0));
    context.remember(LESSON, next);
    introduce(next);
  }

  private void start() {
    end();
    met = false;
    attempt = Attempt.at(lesson, context);
    begin(attempt.exercise());
  }

  @Override
  protected void advance() {
    Settings settings = context.settings();
    boolean otherGuitar = !goals.get(0).isFor(goals.get(0).target(), settings);
    if (!lesson.equals(settings.get(LESSON)) || (attempt == null && otherGuitar)) {
      introduce(settings.get(LESSON));
    } else if (attempt != null && !met && attempt.isMet()) {
      end();
      met = true;
      shownAt = context.now();
      if (!context.input().demo()) {
        Stream<String> passed =
            Stream.concat(settings.get(PASSED).stream(), Stream.of(lesson.id()));
        context.remember(PASSED, passed.distinct().toList());
      }
    }
  }

  @Override
  protected void tapped(Stomp.Foot foot) {
    // The right foot always goes forward: into the drill, and from a pass to the next lesson.
    if ((foot == Stomp.Foot.RIGHT) == met) {
      goOn();
    } else {
      start();
    }
  }

  @Override
  protected List<MenuItem> ownOptions() {
    List<MenuItem> options = new ArrayList<>();
    if (next() != null) {
      options.add(MenuItem.of("Next lesson", this::goOn));
    }
    if (attempt != null) {
      options.add(MenuItem.of("Read it again", () -> introduce(lesson)));
    }
    return options;
  }

  @Override
  protected Guide guide() {
    Attempt going = Objects.requireNonNull(attempt);
    return new Guide(
        "Lesson " + number(), lesson.goal(), going.done().getAsInt(), going.wanted(), true);
  }

  @Override
  protected LessonView card() {
    List<Step> steps = drawn();
    List<LessonView.Chord> chords =
        IntStream.range(0, steps.size())
            .mapToObj(i -> new LessonView.Chord(steps.get(i).label(), goals.get(i).diagram()))
            .toList();
    Lesson next = next();
    return new LessonView(
        lesson,
        number(),
        Lesson.ALL.size(),
        chords,
        isPassed(lesson, context),
        met,
        attempt != null && attempt.exercise() instanceof PatternExercise bars
            ? bars.advice()
            : null,
        next == null ? null : next.title(),
        (int) ((context.now() - shownAt) / SLIDE_SECONDS));
  }

  @Override
  protected @Nullable Example cardExample() {
    Fretboard fretboard = goals.get(0).fretboard();
    List<Target> chords = lesson.steps().stream().map(step -> step.on(fretboard)).toList();
    if (lesson.pattern() == null) {
      String names = lesson.steps().stream().map(Step::label).collect(Collectors.joining(" "));
      return Example.ofChords(names, chords, fretboard, context.settings());
    }
    return new PatternExample(StrumPattern.parse(lesson.pattern()), Attempt.TEMPO, fretboard)
        .over("Pattern", chords.stream().map(List::of).toList(), context.settings());
  }

  @Override
  protected Set<Led> cardLeds() {
    return met && context.now() - shownAt < Lights.LIT_SECONDS ? Set.of(Led.GREEN) : Set.of();
  }

  @Override
  protected Feet cardFeet() {
    return met ? Feet.taps("Again", next() == null ? "First" : "Next") : Feet.taps("Next", "Start");
  }

  @Override
  protected String rightTap() {
    return "Again";
  }
}
