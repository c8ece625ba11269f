package org.strumcheck.pedal.drill.jam;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Mode;
import org.strumcheck.engine.music.Target;
import org.strumcheck.pedal.audio.timing.Click;
import org.strumcheck.pedal.audio.timing.Duplex;
import org.strumcheck.pedal.audio.timing.StreamTime;
import org.strumcheck.pedal.drill.beat.BeatLight;
import org.strumcheck.pedal.drill.beat.StrumChords;
import org.strumcheck.pedal.drill.beat.TapTempo;
import org.strumcheck.pedal.drill.framework.Drill;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.drill.framework.DrillType;
import org.strumcheck.pedal.drill.framework.Feet;
import org.strumcheck.pedal.drill.framework.Led;
import org.strumcheck.pedal.drill.framework.MenuItem;
import org.strumcheck.pedal.drill.framework.Stomp;
import org.strumcheck.pedal.jam.Loop;
import org.strumcheck.pedal.jam.Looper;
import org.strumcheck.pedal.jam.Part;
import org.strumcheck.pedal.store.Settings;

/**
 * Play with a looper that listens. The right foot starts and stops. The left undoes, or taps the
 * tempo while there is no loop.
 */
public final class Jam implements Drill {
  public static final DrillType TYPE =
      new DrillType("jam", "Jam", JamSettings.GROUP, Jam::new, new JamScreen()).listedAt(70);

  private final DrillContext context;
  private final TapTempo taps = new TapTempo();
  private @Nullable JamRun run;

  /** The last run's looper, whose last take can still be undone after a stop. */
  private @Nullable Looper looper;

  /** An empty loop for the settings and rate that were last seen; null if they were refused. */
  private @Nullable Loop blank;

  private @Nullable String refusal;
  private @Nullable Settings seenSettings;
  private int seenRate;

  /** The loop that the counts below belong to. They are too slow to work out at every tick. */
  private @Nullable Loop counted;

  private int bassBars;
  private int chordBars;

  Jam(DrillContext context) {
    this.context = context;
    context.audio().play(Click.track(List.of()));
  }

  @Override
  public void tick() {
    StreamTime time = context.audio().time();
    followSettings(time);
    if (run != null && (time.stream() != run.stream || !suits(run.looper.loop()))) {
      pause();
    }
    if (run != null) {
      run.advance(time.now(), context.settings());
    }
  }

  private void followSettings(StreamTime time) {
    Settings settings = context.settings();
    if (time.isRunning() && (!settings.equals(seenSettings) || time.sampleRate() != seenRate)) {
      seenSettings = settings;
      seenRate = time.sampleRate();
      try {
        blank = new Loop(JamSettings.form(settings), seenRate);
        refusal = null;
      } catch (IllegalArgumentException e) {
        blank = null;
        refusal = e.getMessage();
      }
    }
  }

  private boolean suits(Loop loop) {
    return blank != null
        && loop.form().equals(blank.form())
        && loop.sampleRate() == blank.sampleRate();
  }

  /** A loop of another form is kept until a bar of this one is recorded. */
  private @Nullable Loop loop() {
    Loop kept = context.loop().get();
    return kept != null && suits(kept) ? kept : blank;
  }

  @Override
  public void heard(Event event) {
    if (run != null) {
      run.looper.heard(event);
      if (!run.looper.loop().isEmpty()) {
        context.loop().set(run.looper.loop());
      }
    }
  }

  @Override
  public void stomped(Stomp stomp) {
    if (stomp.foot() == Stomp.Foot.RIGHT) {
      if (run == null) {
        start();
      } else {
        pause();
      }
    } else if (tapsTempo()) {
      taps.tap(stomp.at()).ifPresent(tempo -> JamSettings.setTempo(context, tempo));
    } else if (looper != null && canUndo()) {
      looper.undo(context.audio().time().now());
      context.loop().set(looper.loop().isEmpty() ? null : looper.loop());
    }
  }

  private boolean tapsTempo() {
    Loop loop = loop();
    return run == null && (loop == null || loop.isEmpty());
  }

  private boolean canUndo() {
    return looper != null && looper.canUndo() && suits(looper.loop());
  }

  private void start() {
    Loop loop = loop();
    if (loop != null && context.audio().time().isRunning()) {
      run = new JamRun(context.audio(), loop);
      looper = run.looper;
      run.connect();
    }
  }

  @Override
  public void pause() {
    if (run != null) {
      if (context.audio().time().stream() != run.stream) {
        // Its bars would sound again when the new stream reached their positions.
        context.audio().play(Click.track(List.of()));
      }
      run.stop();
      run = null;
    }
  }

  @Override
  public void act(String action, Map<String, String> arguments) {
    if (!action.equals("clear")) {
      throw new IllegalArgumentException("The jam's only action is \"clear\"");
    }
    clear();
  }

  private void clear() {
    pause();
    looper = null;
    context.loop().set(null);
  }

  @Override
  public List<MenuItem> options() {
    return new JamMenu(context, this::clear).items();
  }

  @Override
  public ListenerSettings listening(ListenerSettings chosen) {
    Settings settings = context.settings();
    return chosen.withFretboard(settings.get(JamSettings.CHORDS).fretboard(settings));
  }

  @Override
  public @Nullable Target target() {
    return null;
  }

  @Override
  public JamView view() {
    Settings settings = context.settings();
    StrumChords chords = settings.get(JamSettings.CHORDS);
    double now = BeatLight.ahead(context.audio().time().now());
    int bar = run == null ? -1 : run.barAt(now);
    int bars = JamSettings.bars(settings);
    count(loop());
    return new JamView(
        run != null,
        settings.get(JamSettings.TEMPO),
        bar < 0 ? 0 : bar % bars + 1,
        bars,
        run == null ? null : run.countAt(now),
        chords.label(bar),
        chords.labelAfter(bar),
        run == null ? Mode.SILENCE : run.looper.mode(),
        run == null ? List.of() : run.looper.partsAt(now),
        bassBars,
        chordBars,
        context.loop().get() != null,
        refusal,
        context.audio().output() == Duplex.Output.MISSING);
  }

  private void count(@Nullable Loop loop) {
    if (!Objects.equals(loop, counted)) {
      counted = loop;
      bassBars = loop == null ? 0 : loop.filled(Part.BASS);
      chordBars = loop == null ? 0 : loop.filled(Part.CHORDS);
    }
  }

  @Override
  public Set<Led> leds() {
    boolean beat = run != null && run.isOnBeat(BeatLight.ahead(context.audio().time().now()));
    return beat ? Set.of(Led.AMBER) : Set.of();
  }

  @Override
  public Feet feet() {
    return Feet.taps(tapsTempo() ? "Tap" : canUndo() ? "Undo" : "", run == null ? "Start" : "Stop");
  }
}
