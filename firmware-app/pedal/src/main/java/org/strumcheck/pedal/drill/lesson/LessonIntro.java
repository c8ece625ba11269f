package org.strumcheck.pedal.drill.lesson;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.music.Target;
import org.strumcheck.pedal.drill.changes.Changes;
import org.strumcheck.pedal.drill.framework.Drill;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.drill.framework.DrillType;
import org.strumcheck.pedal.drill.framework.Feet;
import org.strumcheck.pedal.drill.framework.Led;
import org.strumcheck.pedal.drill.framework.MenuItem;
import org.strumcheck.pedal.drill.framework.MenuOffer;
import org.strumcheck.pedal.drill.framework.Stomp;
import org.strumcheck.pedal.drill.song.CurrentSong;
import org.strumcheck.pedal.drill.song.ProgressionCheck;
import org.strumcheck.pedal.drill.strum.StrumSettings;
import org.strumcheck.pedal.drill.strum.Strumming;
import org.strumcheck.pedal.store.Setting;
import org.strumcheck.pedal.store.SettingGroup;
import org.strumcheck.pedal.store.Settings;

/** Shows a lesson's text, until a tap starts its drill. */
public record LessonIntro(DrillContext context) implements Drill {
  static final Setting<Lesson> LESSON =
      Setting.oneOf("lesson", Lesson.ALL.get(0), Lesson.ALL, Lesson::id);
  public static final DrillType TYPE =
      new DrillType(
              "lesson", "Lessons", SettingGroup.of(LESSON), LessonIntro::new, new LessonScreen())
          .offering(MenuOffer.Place.MAIN, 10, LessonIntro::all)
          .offering(MenuOffer.Place.WAY_ON, 10, LessonIntro::next);

  private static Optional<MenuItem> all(DrillContext context) {
    List<MenuItem> lessons =
        Lesson.ALL.stream()
            .map(lesson -> MenuItem.of(lesson.title(), () -> show(context, lesson)))
            .toList();
    return Optional.of(MenuItem.list(TYPE.title(), () -> lessons));
  }

  /** The way on, for a drill that is playing the current lesson's chords. */
  private static Optional<MenuItem> next(DrillContext context) {
    Settings settings = context.settings();
    Lesson lesson = settings.get(LESSON);
    String playing = settings.text(chordsOf(lesson));
    int next = Lesson.ALL.indexOf(lesson) + 1;
    if (next == Lesson.ALL.size()
        || !lesson.drill().equals(context.active().id())
        || !lesson.chords().equals(playing)) {
      return Optional.empty();
    }
    return Optional.of(MenuItem.of("Next lesson", () -> show(context, Lesson.ALL.get(next))));
  }

  static void show(DrillContext context, Lesson lesson) {
    context.remember(LESSON, lesson);
    context.start(TYPE);
  }

  private static Setting<?> chordsOf(Lesson lesson) {
    if (lesson.pattern() != null) {
      return StrumSettings.CHORDS;
    }
    return isChanges(lesson) ? Changes.PAIR : CurrentSong.CHORDS;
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
