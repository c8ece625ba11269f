package org.strumcheck.pedal.drill.song;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Doubt;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Motion;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.pedal.audio.timing.Duplex;
import org.strumcheck.pedal.drill.beat.BeatLight;
import org.strumcheck.pedal.drill.beat.Metronome;
import org.strumcheck.pedal.drill.beat.TimedBar;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.drill.framework.Feet;
import org.strumcheck.pedal.drill.framework.Led;
import org.strumcheck.pedal.drill.framework.Lights;
import org.strumcheck.pedal.drill.framework.Stomp;

/** In time: the right foot starts and stops, and the left slows down or, once started, loops. */
final class InTime implements Way {
  /** The left foot steps down to this, and then goes back to full speed. */
  private static final int SLOWEST_BY_FOOT = 50;

  private static final int FOOT_STEP = 10;

  private final DrillContext context;
  private final Stand stand;
  private final Part part;
  private final Lights lights;

  /** It outlasts its stop, for its marks and its result. */
  private @Nullable TimedRun run;

  private boolean running;
  private @Nullable Integer step;

  InTime(DrillContext context, Stand stand) {
    this.context = context;
    this.stand = stand;
    part = stand.part();
    lights = new Lights(context);
    Metronome.standBy(context);
    moveTo(null);
  }

  @Override
  public void fromTheTop() {
    pause();
    if (context.audio().time().isRunning()) {
      run = new TimedRun(context, stand);
      running = true;
    }
  }

  @Override
  public void pause() {
    if (run != null && running) {
      run.stop();
      running = false;
      Metronome.standBy(context);
      moveTo(null);
    }
  }

  @Override
  public void tick() {
    if (run == null || !running) {
      return;
    }
    if (!run.metronome.isAdrift()) {
      run.advance(context.audio().time());
    }
    if (run.metronome.isAdrift() || run.isOver()) {
      pause();
    } else if (!Objects.equals(run.stepAt(now()), step)) {
      moveTo(run.stepAt(now()));
    }
  }

  private double now() {
    return BeatLight.ahead(context.audio().time().now());
  }

  private void moveTo(@Nullable Integer reached) {
    step = reached;
    stand.chart.at(awaitedStep()).awaitAgain();
    if (reached != null) {
      stand.chart.at(reached).awaitAgain();
    }
  }

  private int awaited() {
    return step == null ? 0 : step + 1 - part.firstStep();
  }

  @Override
  public void heard(Event event) {
    if (event instanceof Motion motion) {
      lights.moved(motion);
    } else if (run != null && event instanceof Stroke stroke && stroke.hearing() != null) {
      TimedRun.Judged judged = run.struck(stroke, stroke.hearing());
      if (judged != null) {
        show(stroke, judged);
      }
    }
  }

  private void show(Stroke stroke, TimedRun.Judged judged) {
    lights.judged(stroke, judged.judgement().verdict());
    if (Objects.equals(step, judged.step()) && judged.judgement().doubt() != Doubt.UNCLEAR) {
      stand.chart.at(judged.step()).take(stroke, judged.judgement());
    }
  }

  @Override
  public boolean tapsOnPress() {
    return false;
  }

  @Override
  public void tapped(Stomp.Foot foot) {
    if (foot == Stomp.Foot.RIGHT && running) {
      pause();
    } else if (foot == Stomp.Foot.RIGHT) {
      fromTheTop();
    } else if (run != null && running) {
      stand.loop(stand.loop() == null ? stand.sectionAt(run.songBar(run.barAt(now()))) : null);
    } else {
      int slower = speed() - FOOT_STEP;
      SongSettings.setSpeed(context, slower < SLOWEST_BY_FOOT ? SongSettings.FULL_SPEED : slower);
    }
  }

  boolean isRunning() {
    return running;
  }

  private int speed() {
    return context.settings().get(SongSettings.SPEED);
  }

  @Override
  public @Nullable Outcome showing() {
    return run == null || running ? null : run.outcome();
  }

  @Override
  public int awaitedStep() {
    return part.step(awaited());
  }

  @Override
  public ProgressionView view() {
    Outcome outcome = run == null ? null : run.outcome();
    return stand.view(
        part,
        step == null ? null : stand.chordView(step, lights.motion()),
        awaited(),
        run == null ? 0 : run.rounds(),
        null,
        new ProgressionView.Run(
            running,
            step == null ? part.firstStep() : step,
            List.of(),
            time(),
            outcome == null ? null : outcome.result(),
            showing() != null));
  }

  private ProgressionView.Time time() {
    Rhythm rhythm = stand.rhythm;
    TimedBar bar = run != null && running ? run.barAt(now()) : null;
    return new ProgressionView.Time(
        bar == null ? rhythm.tempoAt(speed()) : bar.tempo(),
        speed(),
        rhythm.meter().toString(),
        Objects.toString(rhythm.pattern(), null),
        bar != null && bar.isCountIn(),
        bar == null ? 0 : Math.min(rhythm.meter().pulses(), bar.pulseAt(now())),
        run == null || bar == null ? part.firstBar() : run.songBar(bar),
        run == null ? List.of() : run.marks(),
        rhythm.notes(),
        context.audio().output() == Duplex.Output.MISSING);
  }

  /** Amber is the beat's. */
  @Override
  public Set<Led> leds() {
    Set<Led> lit = EnumSet.noneOf(Led.class);
    lit.addAll(lights.leds());
    lit.remove(Led.AMBER);
    if (run != null && running && run.barAt(now()).isLitAt(now())) {
      lit.add(Led.AMBER);
    }
    return Collections.unmodifiableSet(lit);
  }

  @Override
  public Feet feet() {
    return running
        ? Feet.taps(stand.loop() == null ? "Loop" : "No loop", "Stop")
        : Feet.taps("Slow", "Start");
  }
}
