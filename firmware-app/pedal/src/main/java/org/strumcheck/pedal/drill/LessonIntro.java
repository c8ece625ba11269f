package org.strumcheck.pedal.drill;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.music.Target;
import org.strumcheck.pedal.store.Setting;
import org.strumcheck.pedal.store.SettingGroup;
import org.strumcheck.pedal.store.Settings;

/** Shows a lesson's text, until a tap starts its drill. */
record LessonIntro(DrillContext context) implements Drill {
  static final Setting<Lesson> LESSON =
      Setting.oneOf("lesson", Lesson.ALL.get(0), Lesson.ALL, Lesson::id);
  static final DrillType TYPE = new DrillType("lesson", SettingGroup.of(LESSON), LessonIntro::new);

  /** The way on, for a drill that is playing the current lesson's chords. */
  static Optional<MenuItem> next(DrillContext context) {
    Settings settings = context.settings();
    Lesson lesson = settings.get(LESSON);
    String playing = settings.text(chordsOf(lesson));
    int next = Lesson.ALL.indexOf(lesson) + 1;
    if (next == Lesson.ALL.size()
        || !lesson.drill().equals(settings.text(Drills.ACTIVE))
        || !lesson.chords().equals(playing)) {
      return Optional.empty();
    }
    return Optional.of(MenuItem.of("Next lesson", () -> show(context, Lesson.ALL.get(next))));
  }

  static void show(DrillContext context, Lesson lesson) {
    context.remember(LESSON, lesson);
    context.remember(Drills.ACTIVE, TYPE);
  }

  private static Setting<?> chordsOf(Lesson lesson) {
    if (lesson.pattern() != null) {
      return StrumSettings.CHORDS;
    }
    return isChanges(lesson) ? Changes.PAIR : ProgressionCheck.SONG;
  }

  private static boolean isChanges(Lesson lesson) {
    return lesson.drill().equals(Changes.TYPE.id());
  }

  @Override
  public void stomped(Stomp stomp) {
    Lesson lesson = context.settings().get(LESSON);
    if (stomp.foot() == Stomp.Foot.LEFT) {
      show(context, Lesson.ALL.get((Lesson.ALL.indexOf(lesson) + 1) % Lesson.ALL.size()));
    } else if (lesson.pattern() != null) {
      Strumming.begin(context, lesson.pattern(), lesson.chords());
    } else if (isChanges(lesson)) {
      Changes.begin(context, lesson.chords());
    } else {
      ProgressionCheck.begin(context, lesson.title(), lesson.chords());
    }
  }

  @Override
  public @Nullable Target target() {
    return null;
  }

  @Override
  public LessonView view() {
    Lesson lesson = context.settings().get(LESSON);
    return new LessonView(lesson, Lesson.ALL.indexOf(lesson) + 1, Lesson.ALL.size());
  }

  @Override
  public Set<Led> leds() {
    return Set.of();
  }

  @Override
  public Feet feet() {
    return Feet.taps("Next", "Start");
  }
}
