package org.strumcheck.pedal.drill.strum;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.Strictness;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Motion;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Target;
import org.strumcheck.pedal.audio.timing.Duplex;
import org.strumcheck.pedal.audio.timing.StreamTime;
import org.strumcheck.pedal.drill.beat.BeatLight;
import org.strumcheck.pedal.drill.beat.Metronome;
import org.strumcheck.pedal.drill.beat.StrumChords;
import org.strumcheck.pedal.drill.beat.TapTempo;
import org.strumcheck.pedal.drill.beat.TimedBar;
import org.strumcheck.pedal.drill.framework.Drill;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.drill.framework.DrillType;
import org.strumcheck.pedal.drill.framework.Example;
import org.strumcheck.pedal.drill.framework.Feet;
import org.strumcheck.pedal.drill.framework.Led;
import org.strumcheck.pedal.drill.framework.MenuItem;
import org.strumcheck.pedal.drill.framework.Stomp;
import org.strumcheck.pedal.store.Settings;

/** Strum a pattern to a click. The left foot taps the tempo, and the right starts and stops. */
public final class Strumming implements Drill {
  public static final DrillType TYPE =
      new DrillType(
              "strum", "Strum pattern", StrumSettings.GROUP, Strumming::new, new StrumScreen())
          .listedAt(50);

  /** A blink, so that strokes in a row stay apart. */
  private static final double LIT_SECONDS = 0.15;

  private static final Target ANY_CHORD = Shape.parse("022000");

  private final DrillContext context;
  private final TapTempo taps = new TapTempo();
  private @Nullable StrumRun run;
  private StrumView.Score score = StrumView.Score.NONE;

  /** The pattern that the last run's advice is about. */
  private @Nullable StrumPattern advised;

  private int tempoBeforeTap;
  private Set<Led> marked = Set.of();
  private double markedAt;

  Strumming(DrillContext context) {
    this.context = context;
    tempoBeforeTap = context.settings().get(StrumSettings.TEMPO);
    Metronome.standBy(context);
  }

  private static void begin(DrillContext context, String pattern, String chords) {
    context.remember(StrumSettings.PATTERN, StrumPattern.parse(pattern));
    context.remember(StrumSettings.CHORDS, StrumChords.parse(chords));
    context.start(TYPE);
  }

  public static void begin(DrillContext context, String pattern, String chords, int tempo) {
    StrumSettings.setTempo(context, tempo);
    context.remember(StrumSettings.SPEED_UP, 0);
    begin(context, pattern, chords);
  }

  /** The options that leave the pattern and its chords alone. */
  public static List<MenuItem> paceOptions(DrillContext context) {
    return new StrumMenu(context).pace();
  }

  private void start() {
    if (context.audio().time().isRunning()) {
      run = new StrumRun(context);
    }
  }

  @Override
  public void pause() {
    if (run != null) {
      run.finish(context.audio().time());
      score = run.tally.score();
      advised = run.pattern;
      run = null;
    }
    Metronome.standBy(context);
  }

  @Override
  public void stop() {
    pause();
  }

  @Override
  public void tick() {
    if (run == null) {
      return;
    }
    StreamTime time = context.audio().time();
    if (run.metronome.isAdrift()) {
      pause();
    } else if (run.pattern.equals(context.settings().get(StrumSettings.PATTERN))
        && run.chords.equals(context.settings().get(StrumSettings.CHORDS))) {
      run.advance(time);
    } else {
      pause();
      start();
    }
  }

  @Override
  public void heard(Event event) {
    if (run == null) {
      return;
    }
    if (event instanceof Motion motion) {
      run.moved(motion);
    } else if (event instanceof Stroke stroke) {
      run.struck(stroke);
      StrumSlot slot = run.latest();
      if (slot != null && stroke.motion().equals(slot.motion())) {
        light(slot.cell());
      }
    }
  }

  /** Amber is the beat's, so a stroke that is only early or late shows just its direction. */
  private void light(StrumView.Cell cell) {
    boolean offBeat = cell.mark() == StrumView.Mark.EARLY || cell.mark() == StrumView.Mark.LATE;
    Verdict verdict = cell.mark() == StrumView.Mark.GOOD ? Verdict.CORRECT : Verdict.WRONG;
    marked = Led.showing(offBeat ? null : verdict, cell.direction());
    markedAt = context.now();
  }

  @Override
  public boolean tapsOnPress(Stomp.Foot foot) {
    return true;
  }

  @Override
  public void stomped(Stomp stomp) {
    tempoBeforeTap = context.settings().get(StrumSettings.TEMPO);
    if (stomp.foot() == Stomp.Foot.LEFT) {
      tap(stomp.at());
    } else if (run == null) {
      start();
    } else {
      pause();
    }
  }

  @Override
  public void untap() {
    context.remember(StrumSettings.TEMPO, tempoBeforeTap);
    // If the press started a run, the last one's score should outlive it.
    if (run != null && run.tally.score().bars() == 0) {
      run = null;
    }
  }

  private void tap(double at) {
    taps.tap(at).ifPresent(tempo -> StrumSettings.setTempo(context, tempo));
  }

  /** A phone times its own taps, since the network would blur them. */
  @Override
  public void act(String action, Map<String, String> arguments) {
    if (!action.equals("tap")) {
      throw new IllegalArgumentException("The strum drill's only action is \"tap\"");
    }
    String millis = arguments.getOrDefault("millis", "");
    if (!millis.matches("[0-9]{1,15}")) {
      throw new IllegalArgumentException("A tap needs millis, its time as a whole number");
    }
    tap(Long.parseLong(millis) / 1000.0);
  }

  @Override
  public List<MenuItem> options() {
    return new StrumMenu(context).items();
  }

  /** Twice round a pattern of one bar, so that it can be heard to repeat. */
  @Override
  public @Nullable Example example() {
    Settings settings = context.settings();
    StrumPattern pattern = settings.get(StrumSettings.PATTERN);
    StrumChords chords = settings.get(StrumSettings.CHORDS);
    List<List<Target>> bars =
        IntStream.range(0, Math.max(2, pattern.bars().size()))
            .mapToObj(
                bar -> List.of(Objects.requireNonNullElse(chords.target(bar, settings), ANY_CHORD)))
            .toList();
    return new PatternExample(
            pattern, settings.get(StrumSettings.TEMPO), chords.fretboard(settings))
        .over("Pattern", bars, settings);
  }

  /** A pattern's strokes seldom cross every string. */
  @Override
  public ListenerSettings listening(ListenerSettings chosen) {
    Settings settings = context.settings();
    return chosen
        .withStrictness(Strictness.RELAXED)
        .withFretboard(settings.get(StrumSettings.CHORDS).fretboard(settings));
  }

  @Override
  public @Nullable Target target() {
    return run == null ? null : run.chord(run.barNear(context.audio().time().now()).index());
  }

  @Override
  public StrumView view() {
    StrumPattern pattern = context.settings().get(StrumSettings.PATTERN);
    StrumChords chords = context.settings().get(StrumSettings.CHORDS);
    int tempo = context.settings().get(StrumSettings.TEMPO);
    double now = BeatLight.ahead(context.audio().time().now());
    StrumBar bar =
        run == null
            ? new StrumBar(new TimedBar(-1, 0, tempo, pattern.meter()), pattern)
            : run.barAt(now);
    StrumSlot latest = run == null ? null : run.latest();
    StrumView.Score current = run == null ? score : run.tally.score();
    int due = (int) bar.slots.stream().filter(slot -> slot.time <= now).count();
    return new StrumView(
        run != null,
        tempo,
        pattern.meter().toString(),
        pattern.swung(),
        run != null && bar.time.isCountIn() ? bar.time.pulseAt(now) : null,
        chords.label(bar.index()),
        chords.labelAfter(bar.index()),
        run == null ? bar.cells() : run.cells(bar, now),
        bar.time.isCountIn() ? null : due - 1,
        latest == null ? null : latest.remark(),
        run == null && pattern.equals(advised) ? score : current.withoutAdvice(),
        context.audio().output() == Duplex.Output.MISSING);
  }

  @Override
  public Set<Led> leds() {
    Set<Led> lit = EnumSet.noneOf(Led.class);
    if (context.now() - markedAt < LIT_SECONDS) {
      lit.addAll(marked);
    }
    if (run != null && run.isOnBeat(BeatLight.ahead(context.audio().time().now()))) {
      lit.add(Led.AMBER);
    }
    return Collections.unmodifiableSet(lit);
  }

  @Override
  public Feet feet() {
    return Feet.taps("Tap", run == null ? "Start" : "Stop");
  }
}
