package org.strumcheck.pedal.drill;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.Target;
import org.strumcheck.pedal.song.Progression;
import org.strumcheck.pedal.store.LibraryStore;
import org.strumcheck.pedal.store.Setting;
import org.strumcheck.pedal.store.SettingGroup;

/** The chord check over a progression, which moves on at a clean strum or a stomp. */
final class ProgressionCheck implements Drill {
  static final Setting<Progression> SONG =
      Setting.parsed("progression", Progression.parse("G Em C D"), Progression::parse);
  static final Setting<String> TITLE =
      Setting.parsed("progression.title", "Four chords", ProgressionCheck::readTitle);

  static final DrillType TYPE =
      new DrillType("progression", SettingGroup.of(SONG, TITLE), ProgressionCheck::new);

  private static final int CHORDS_AHEAD = 4;

  private final DrillContext context;
  private Place place;
  private Place beforeTap;
  private int rounds;

  ProgressionCheck(DrillContext context) {
    this.context = context;
    place = Place.first(context, context.settings().get(SONG));
    beforeTap = place;
  }

  static void begin(DrillContext context, String title, String chords) {
    context.remember(SONG, Progression.parse(chords));
    context.remember(TITLE, title);
    context.remember(Drills.ACTIVE, TYPE);
  }

  private static String readTitle(String title) {
    if (title.length() > LibraryStore.LONGEST_NAME) {
      throw new IllegalArgumentException(
          "A title has at most " + LibraryStore.LONGEST_NAME + " letters");
    }
    return title;
  }

  @Override
  public void tick() {
    if (!place.isIn(context.settings().get(SONG))) {
      startOver();
    }
  }

  private void startOver() {
    place = Place.first(context, context.settings().get(SONG));
    beforeTap = place;
    rounds = 0;
  }

  @Override
  public void heard(Event event) {
    if (place.attempts().heard(event) == Verdict.CORRECT) {
      place = place.moved(1);
      rounds += place.index() == 0 ? 1 : 0;
    }
  }

  @Override
  public boolean tapsOnPress(Stomp.Foot foot) {
    return true;
  }

  @Override
  public void stomped(Stomp stomp) {
    beforeTap = place;
    place = place.skipped(stomp.foot() == Stomp.Foot.RIGHT ? 1 : -1);
  }

  @Override
  public void untap() {
    place = beforeTap;
  }

  @Override
  public List<MenuItem> options() {
    List<MenuItem> options = new ArrayList<>();
    options.add(MenuItem.of("From the top", this::startOver));
    LessonIntro.next(context).ifPresent(options::add);
    return options;
  }

  @Override
  public ListenerSettings listening(ListenerSettings chosen) {
    return chosen.withFretboard(place.fretboard());
  }

  @Override
  public Target target() {
    return place.target();
  }

  @Override
  public ProgressionView view() {
    return new ProgressionView(
        context.settings().get(TITLE),
        place.view(),
        place.soundsAs(),
        place.fretboard().capo().fret(),
        place.index() + 1,
        place.song().steps().size(),
        IntStream.rangeClosed(1, CHORDS_AHEAD).mapToObj(place::label).toList(),
        rounds);
  }

  @Override
  public Set<Led> leds() {
    return place.attempts().leds();
  }

  @Override
  public Feet feet() {
    return Feet.taps("Back", "Skip");
  }
}
