package org.strumcheck.pedal.drill.strum;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Motion;
import org.strumcheck.engine.music.Target;
import org.strumcheck.pedal.audio.timing.Click;
import org.strumcheck.pedal.audio.timing.ClickFinder;
import org.strumcheck.pedal.audio.timing.Duplex;
import org.strumcheck.pedal.audio.timing.StreamTime;
import org.strumcheck.pedal.drill.framework.Drill;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.drill.framework.DrillType;
import org.strumcheck.pedal.drill.framework.Feet;
import org.strumcheck.pedal.drill.framework.Led;
import org.strumcheck.pedal.drill.framework.MenuItem;
import org.strumcheck.pedal.drill.framework.OutputSettings;
import org.strumcheck.pedal.drill.framework.Stomp;

/**
 * Measures the latency from output to input. It first listens for its own clicks. If they do not
 * come back, the player strums along with them instead.
 */
public final class LatencyCalibration implements Drill {
  public static final DrillType TYPE =
      new DrillType(
              "calibrate",
              "Calibrate timing",
              OutputSettings.GROUP,
              LatencyCalibration::new,
              new CalibrationScreen())
          .listedAt(58);

  /** Longer than the range of latencies, so that each answer belongs to one click. */
  private static final double BEAT_SECONDS = 0.7;

  private static final int LISTENING_CLICKS = 5;
  private static final int PLAYING_CLICKS = 16;

  /** The player reads the screen and finds the beat during these. */
  private static final int WARM_UP_CLICKS = 4;

  /** Answers agree if they are this near to their median: a cable's, and a player's. */
  private static final double CABLE_AGREEMENT = 0.005;

  private static final double PLAYER_AGREEMENT = 0.04;

  /** A dropout can spoil a measurement, and with a cable in the input nobody can play along. */
  private static final int MOST_RETRIES = 2;

  private final DrillContext context;
  private final List<Double> answers = new ArrayList<>();
  private ClickFinder finder = new ClickFinder();
  private CalibrationView.Stage stage = CalibrationView.Stage.READY;
  private String sentence = "";
  private int retries;
  private long stream;
  private double start;
  private double latencyUsed;

  LatencyCalibration(DrillContext context) {
    this.context = context;
    pause();
  }

  @Override
  public void pause() {
    end(CalibrationView.Stage.READY, "Mute the strings, then start");
  }

  private void end(CalibrationView.Stage result, String words) {
    retries = 0;
    stage = result;
    sentence = words;
    context.audio().play(Click.track(List.of()));
    context.audio().tap(null);
  }

  private void begin(CalibrationView.Stage next, String words) {
    stage = next;
    sentence = words;
    answers.clear();
    StreamTime time = context.audio().time();
    stream = time.stream();
    start = time.now() + context.audio().notice();
    latencyUsed = context.settings().get(OutputSettings.LATENCY) / 1000.0;
    finder = new ClickFinder();
    context.audio().tap(finder);
    List<Click> clicks =
        IntStream.range(0, clicks()).mapToObj(i -> new Click(timeOf(i), true)).toList();
    context.audio().play(Click.track(clicks));
  }

  private int clicks() {
    return stage == CalibrationView.Stage.PLAY_ALONG ? PLAYING_CLICKS : LISTENING_CLICKS;
  }

  private double timeOf(int click) {
    return start + click * BEAT_SECONDS;
  }

  private boolean isRunning() {
    return stage == CalibrationView.Stage.LISTENING || stage == CalibrationView.Stage.PLAY_ALONG;
  }

  @Override
  public void tick() {
    if (!isRunning()) {
      return;
    }
    StreamTime time = context.audio().time();
    if (time.stream() != stream || context.audio().output() == Duplex.Output.MISSING) {
      end(CalibrationView.Stage.FAILED, "There is no output, so no click to calibrate");
      return;
    }
    for (Double found = finder.poll(); found != null; found = finder.poll()) {
      if (stage == CalibrationView.Stage.LISTENING) {
        answer(found, 0);
      }
    }
    if (time.heard() > timeOf(clicks())) {
      conclude();
    }
  }

  @Override
  public void heard(Event event) {
    if (stage == CalibrationView.Stage.PLAY_ALONG && event instanceof Motion motion) {
      answer(motion.time(), WARM_UP_CLICKS);
    }
  }

  /** The clicks left early by the old latency, so that is added back. */
  private void answer(double time, int firstClick) {
    double since = time + latencyUsed - start;
    int click = (int) Math.floor((since - OutputSettings.LEAST_LATENCY / 1000.0) / BEAT_SECONDS);
    if (click >= firstClick && click < clicks()) {
      answers.add(since - click * BEAT_SECONDS);
    }
  }

  private void conclude() {
    boolean looped = stage == CalibrationView.Stage.LISTENING;
    OptionalInt latency =
        looped
            ? agreed(LISTENING_CLICKS, CABLE_AGREEMENT)
            : agreed(PLAYING_CLICKS - WARM_UP_CLICKS, PLAYER_AGREEMENT);
    if (latency.isPresent()) {
      context.remember(OutputSettings.LATENCY, latency.getAsInt());
      end(
          CalibrationView.Stage.DONE,
          looped ? "Saved, from the click itself" : "Saved, from your playing");
    } else if (looped && answers.size() > 1 && retries++ < MOST_RETRIES) {
      begin(CalibrationView.Stage.LISTENING, "The click came back unevenly: trying again");
    } else if (looped) {
      begin(CalibrationView.Stage.PLAY_ALONG, "Strum down once on every click");
    } else {
      String cause = answers.isEmpty() ? "No strums were heard" : "Too few strums were steady";
      end(CalibrationView.Stage.FAILED, cause + ". Nothing has changed");
    }
  }

  /** The median in milliseconds, if two thirds of the clicks got an answer near it. */
  private OptionalInt agreed(int asked, double agreement) {
    if (answers.isEmpty()) {
      return OptionalInt.empty();
    }
    double median = answers.stream().sorted().toList().get(answers.size() / 2);
    long near = answers.stream().filter(answer -> Math.abs(answer - median) <= agreement).count();
    int millis = (int) Math.round(1000 * median);
    return 3 * near >= 2L * asked && millis <= OutputSettings.MOST_LATENCY
        ? OptionalInt.of(millis)
        : OptionalInt.empty();
  }

  @Override
  public boolean tapsOnPress(Stomp.Foot foot) {
    return foot == Stomp.Foot.RIGHT;
  }

  @Override
  public void stomped(Stomp stomp) {
    if (stomp.foot() == Stomp.Foot.LEFT) {
      context.start(Strumming.TYPE);
    } else if (isRunning()) {
      pause();
    } else {
      begin(CalibrationView.Stage.LISTENING, "Keep quiet: listening for the click");
    }
  }

  @Override
  public List<MenuItem> options() {
    return List.of(MenuItem.list("Click level", () -> OutputSettings.levelMenu(context)));
  }

  @Override
  public @Nullable Target target() {
    return null;
  }

  @Override
  public CalibrationView view() {
    double sounded = isRunning() ? (context.audio().time().now() - start) / BEAT_SECONDS + 1 : 0;
    int done = (int) Math.max(0, Math.min(clicks(), sounded));
    int latency = context.settings().get(OutputSettings.LATENCY);
    return new CalibrationView(stage, done, clicks(), latency, sentence);
  }

  /** Steady, since a player who followed a blinking light would not be measuring the click. */
  @Override
  public Set<Led> leds() {
    return switch (stage) {
      case READY -> Set.of();
      case LISTENING -> Set.of(Led.AMBER);
      case PLAY_ALONG -> Set.of(Led.AMBER, Led.DOWN);
      case DONE -> Set.of(Led.GREEN);
      case FAILED -> Set.of(Led.RED);
    };
  }

  @Override
  public Feet feet() {
    return Feet.taps("Back", isRunning() ? "Stop" : "Start");
  }
}
