package org.strumcheck.pedal.drill.changes;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Judgement;
import org.strumcheck.engine.music.Target;
import org.strumcheck.pedal.drill.changes.ChangesView.Phase;
import org.strumcheck.pedal.drill.chord.Attempts;
import org.strumcheck.pedal.drill.chord.Chart;
import org.strumcheck.pedal.drill.framework.Drill;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.drill.framework.DrillType;
import org.strumcheck.pedal.drill.framework.Example;
import org.strumcheck.pedal.drill.framework.Feet;
import org.strumcheck.pedal.drill.framework.Led;
import org.strumcheck.pedal.drill.framework.Lights;
import org.strumcheck.pedal.drill.framework.MenuItem;
import org.strumcheck.pedal.drill.framework.Stomp;
import org.strumcheck.pedal.song.Progression;
import org.strumcheck.pedal.store.PersonalBest;
import org.strumcheck.pedal.store.Practice;
import org.strumcheck.pedal.store.Setting;
import org.strumcheck.pedal.store.SettingGroup;

/** One-minute changes: how often two chords can be swapped in a minute. */
public final class Changes implements Drill {
  private static final int SECONDS = 60;

  /** The changes that first songs need, easiest first. */
  private static final List<Progression> PAIRS =
      Stream.of(
              "A D", "A E", "D E", "Em Am", "Am C", "G Em", "G C", "G D", "C D", "Am Dm", "C F",
              "G Bm")
          .map(Progression::parse)
          .toList();

  public static final Setting<Progression> PAIR =
      Setting.parsed("changes", PAIRS.get(0), Changes::readPair);
  public static final DrillType TYPE =
      new DrillType(
              "changes",
              "One-minute changes",
              SettingGroup.of(PAIR),
              Changes::new,
              new ChangesScreen())
          .listedAt(30);

  private final DrillContext context;
  private final Lights lights;
  private Chart chart;
  private Alternation alternation;
  private int step;
  private Phase phase = Phase.READY;
  private double startedAt;
  private ChangeCount count = ChangeCount.NONE;
  private PersonalBest best = PersonalBest.NONE;

  Changes(DrillContext context) {
    this.context = context;
    lights = new Lights(context);
    getReady();
  }

  public static void begin(DrillContext context, String chords) {
    context.remember(PAIR, readPair(chords));
    context.start(TYPE);
  }

  private static Progression readPair(String text) {
    Progression pair = Progression.parse(text);
    if (pair.steps().size() != 2 || pair.at(0).written().equals(pair.at(1).written())) {
      throw new IllegalArgumentException("Changes need two different chords, such as A D");
    }
    return pair;
  }

  private void getReady() {
    chart = new Chart(context.settings().get(PAIR), context.settings());
    alternation = new Alternation(context, lights, chart.at(0));
    step = 0;
    phase = Phase.READY;
    count = ChangeCount.NONE;
    best = context.best(name(0), name(1));
  }

  /** A best belongs to the shapes, wherever the capo is and however they were spelt. */
  private String name(int index) {
    return chart.song().at(index).written().toString();
  }

  @Override
  public void tick() {
    if (!chart.isOf(context.settings().get(PAIR), context.settings())) {
      getReady();
    } else if (phase == Phase.RUNNING && elapsed() >= SECONDS) {
      phase = Phase.DONE;
      context.record(new Practice.Minute(name(0), name(1), count.played()));
    }
  }

  private double elapsed() {
    return context.now() - startedAt;
  }

  @Override
  public void heard(Event event) {
    Judgement reached = phase == Phase.DONE ? null : alternation.heard(event);
    if (reached == null) {
      return;
    }
    if (phase == Phase.READY) {
      phase = Phase.RUNNING;
      startedAt = context.now();
    } else {
      count = count.plus(label(step), reached);
    }
    alternation.changeTo(chart.at(++step));
  }

  private String label(int index) {
    return chart.song().at(index).label();
  }

  /** A hold would end the minute anyway, so restarting on the press loses nothing. */
  @Override
  public boolean tapsOnPress(Stomp.Foot foot) {
    return foot == Stomp.Foot.RIGHT && phase != Phase.DONE;
  }

  @Override
  public void stomped(Stomp stomp) {
    if (stomp.foot() == Stomp.Foot.LEFT) {
      context.remember(PAIR, PAIRS.get((PAIRS.indexOf(chart.song()) + 1) % PAIRS.size()));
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
    return List.of(MenuItem.list("Choose a pair", this::pairs));
  }

  @Override
  public @Nullable Example example() {
    List<Target> chords = List.of(chart.target(0), chart.target(1));
    return Example.ofChords(
        label(0) + " " + label(1), chords, chart.fretboard(), context.settings());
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
    return chosen.withFretboard(chart.fretboard());
  }

  @Override
  public @Nullable Target target() {
    return phase == Phase.DONE ? null : chart.target(step);
  }

  @Override
  public ChangesView view() {
    int left =
        switch (phase) {
          case READY -> SECONDS;
          case RUNNING -> (int) Math.ceil(SECONDS - elapsed());
          case DONE -> 0;
        };
    Attempts held = alternation.held();
    return new ChangesView(
        label(0),
        label(1),
        held == null ? null : held.view(label(step - 1), null),
        alternation.awaited().view(label(step), lights.motion()),
        chart.soundsAs(step),
        phase,
        left,
        count.played(),
        count.clean(),
        count.flaws(),
        best.changes(),
        best.cleanOnly());
  }

  /** All three lights say that time is up, to a player who is watching the fretting hand. */
  @Override
  public Set<Led> leds() {
    if (phase != Phase.DONE) {
      return lights.leds();
    }
    boolean justEnded = elapsed() < SECONDS + Lights.LIT_SECONDS;
    return justEnded ? Set.of(Led.GREEN, Led.AMBER, Led.RED) : Set.of();
  }

  @Override
  public Feet feet() {
    return Feet.taps("Pair", "Again");
  }
}
