package org.strumcheck.pedal.drill;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.Target;
import org.strumcheck.pedal.drill.ChangesView.Phase;
import org.strumcheck.pedal.song.Progression;
import org.strumcheck.pedal.store.Practice;
import org.strumcheck.pedal.store.Setting;
import org.strumcheck.pedal.store.SettingGroup;

/** One-minute changes: how often two chords can be swapped cleanly in a minute. */
final class Changes implements Drill {
  private static final int SECONDS = 60;

  /** The changes that first songs need, easiest first. */
  private static final List<Progression> PAIRS =
      Stream.of(
              "A D", "A E", "D E", "Em Am", "Am C", "G Em", "G C", "G D", "C D", "Am Dm", "C F",
              "G Bm")
          .map(Progression::parse)
          .toList();

  static final Setting<Progression> PAIR =
      Setting.parsed("changes", PAIRS.get(0), Changes::readPair);
  static final DrillType TYPE = new DrillType("changes", SettingGroup.of(PAIR), Changes::new);

  private final DrillContext context;
  private Place place;
  private Phase phase = Phase.READY;
  private double startedAt;
  private int changes;
  private int best;

  Changes(DrillContext context) {
    this.context = context;
    place = Place.first(context, context.settings().get(PAIR));
    getReady();
  }

  static void begin(DrillContext context, String chords) {
    context.remember(PAIR, readPair(chords));
    context.remember(Drills.ACTIVE, TYPE);
  }

  private static Progression readPair(String text) {
    Progression pair = Progression.parse(text);
    if (pair.steps().size() != 2 || pair.at(0).written().equals(pair.at(1).written())) {
      throw new IllegalArgumentException("Changes need two different chords, such as A D");
    }
    return pair;
  }

  private void getReady() {
    place = Place.first(context, context.settings().get(PAIR));
    phase = Phase.READY;
    changes = 0;
    best = context.best(name(0), name(1));
  }

  /** A best belongs to the grips, wherever the capo is and however they were spelt. */
  private String name(int index) {
    return place.song().at(index).written().toString();
  }

  @Override
  public void tick() {
    if (!place.isIn(context.settings().get(PAIR))) {
      getReady();
    } else if (phase == Phase.RUNNING && elapsed() >= SECONDS) {
      phase = Phase.DONE;
      context.record(new Practice.Minute(name(0), name(1), changes));
    }
  }

  private double elapsed() {
    return context.now() - startedAt;
  }

  @Override
  public void heard(Event event) {
    Verdict verdict = phase == Phase.DONE ? null : place.attempts().heard(event);
    if (verdict == Verdict.CORRECT && phase == Phase.READY) {
      phase = Phase.RUNNING;
      startedAt = context.now();
      place = place.moved(1);
    } else if (phase == Phase.RUNNING
        && (verdict == Verdict.CORRECT || verdict == Verdict.FLAWED)) {
      // A dead string earns nothing, but the hand is already on its way back.
      changes += verdict == Verdict.CORRECT ? 1 : 0;
      place = place.moved(1);
    }
  }

  /** A hold would end the minute anyway, so restarting on the press loses nothing. */
  @Override
  public boolean tapsOnPress(Stomp.Foot foot) {
    return foot == Stomp.Foot.RIGHT && phase != Phase.DONE;
  }

  @Override
  public void stomped(Stomp stomp) {
    if (stomp.foot() == Stomp.Foot.LEFT) {
      context.remember(PAIR, PAIRS.get((PAIRS.indexOf(place.song()) + 1) % PAIRS.size()));
    }
    getReady();
  }

  /** A broken minute would be no fair score. */
  @Override
  public void pause() {
    if (phase == Phase.RUNNING) {
      getReady();
    }
  }

  @Override
  public List<MenuItem> options() {
    List<MenuItem> options = new ArrayList<>();
    LessonIntro.next(context).ifPresent(options::add);
    options.add(MenuItem.list("Choose a pair", this::pairs));
    return options;
  }

  private List<MenuItem> pairs() {
    return PAIRS.stream()
        .map(
            pair ->
                MenuItem.of(pair.at(0) + " and " + pair.at(1), () -> context.remember(PAIR, pair)))
        .toList();
  }

  @Override
  public ListenerSettings listening(ListenerSettings chosen) {
    return chosen.withFretboard(place.fretboard());
  }

  @Override
  public @Nullable Target target() {
    return phase == Phase.DONE ? null : place.target();
  }

  @Override
  public ChangesView view() {
    int left =
        switch (phase) {
          case READY -> SECONDS;
          case RUNNING -> (int) Math.ceil(SECONDS - elapsed());
          case DONE -> 0;
        };
    Progression pair = place.song();
    return new ChangesView(
        pair.at(0).label(),
        pair.at(1).label(),
        place.view(),
        place.soundsAs(),
        phase,
        left,
        changes,
        best);
  }

  /** All three lights say that time is up, to a player who is watching the fretting hand. */
  @Override
  public Set<Led> leds() {
    if (phase != Phase.DONE) {
      return place.attempts().leds();
    }
    boolean justEnded = elapsed() < SECONDS + ChordCheck.LIT_SECONDS;
    return justEnded ? Set.of(Led.GREEN, Led.AMBER, Led.RED) : Set.of();
  }

  @Override
  public Feet feet() {
    return Feet.taps("Pair", "Again");
  }
}
