package org.strumcheck.pedal.drill.song;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Hearing;
import org.strumcheck.engine.event.Judgement;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.pedal.audio.timing.StreamTime;
import org.strumcheck.pedal.drill.beat.Metronome;
import org.strumcheck.pedal.drill.beat.TimedBar;
import org.strumcheck.pedal.drill.chord.Chart;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.follow.TimedPerformance;
import org.strumcheck.pedal.store.Settings;

/** From count-in to stop: lays a song's bars out ahead of the beat, and files strokes in them. */
final class TimedRun {
  /** By then even a slow sweep has its verdict. */
  private static final double SETTLED_AFTER_SECONDS = 0.9;

  /** A stroke this far ahead of a change in mid-bar is an early one on the new chord. */
  private static final double EARLY_BEATS = 0.125;

  /** The last eighth before a change is often lifted, or already the next chord. */
  private static final double LEAVING_BEATS = 0.7;

  /** A stroke, judged at a step of the song. */
  record Judged(int step, Judgement judgement) {}

  final Metronome metronome;
  private final DrillContext context;
  private final Stand stand;
  private final Part part;
  private final boolean looped;
  private final TimedBar countIn;
  private final TimedPerformance performance;

  /** Those that are laid out, and not yet marked. */
  private final Deque<PlayedBar> bars = new ArrayDeque<>();

  private final List<@Nullable BarMark> marks;
  private TimedRound round;
  private int marked;
  private long lostSamples;
  private double heard;
  private @Nullable Outcome outcome;

  TimedRun(DrillContext context, Stand stand) {
    this.context = context;
    this.stand = stand;
    part = stand.part();
    looped = stand.loop() != null;
    performance = new TimedPerformance(stand.listening());
    round = new TimedRound(context, stand, part);
    marks = new ArrayList<>(Collections.nCopies(part.firstBar() + part.bars().size(), null));
    lostSamples = context.input().lostSamples();
    metronome = new Metronome(context, stand.rhythm.meter(), stand.rhythm.swung(), tempo());
    countIn = metronome.last();
  }

  private int tempo() {
    return stand.rhythm.tempoAt(context.settings().get(SongSettings.SPEED));
  }

  void advance(StreamTime time) {
    heard = time.heard();
    while (metronome.isNextDue() && (looped || metronome.last().index() + 1 < length())) {
      layOut(metronome.next(tempo()));
    }
    if (context.input().lostSamples() != lostSamples) {
      lostSamples = context.input().lostSamples();
      bars.forEach(bar -> bar.damaged |= bar.time.start() < time.now());
    }
    markUpTo(heard - SETTLED_AFTER_SECONDS);
  }

  private int length() {
    return part.bars().size();
  }

  private void layOut(TimedBar time) {
    int songBar = songBar(time);
    int inSection = songBar - stand.sectionAt(songBar).firstBar();
    BarTiming timing = new BarTiming(time, stand.rhythm.pattern(), inSection);
    bars.addLast(new PlayedBar(time, part.bar(time.index()).steps(), timing));
  }

  private void markUpTo(double time) {
    while (!bars.isEmpty() && bars.getFirst().time.end() <= time) {
      PlayedBar bar = bars.removeFirst();
      marks.set(songBar(bar.time), round.add(bar));
      if (++marked % length() == 0) {
        conclude();
      }
    }
  }

  private void conclude() {
    Outcome finished = round.conclude(true);
    round = new TimedRound(context, stand, part);
    outcome = finished == null ? outcome : finished;
    Settings settings = context.settings();
    int speed = settings.get(SongSettings.SPEED);
    boolean upToTempo = stand.rhythm.written() && speed >= SongSettings.FULL_SPEED;
    if (finished != null
        && finished.result().isClean()
        && settings.get(SongSettings.SPEED_UP)
        && !upToTempo) {
      int faster = speed + SongSettings.SPEED_STEP;
      SongSettings.setSpeed(
          context, stand.rhythm.written() ? Math.min(SongSettings.FULL_SPEED, faster) : faster);
    }
  }

  boolean isOver() {
    return !looped && marked == length();
  }

  /** Marks the bars that were played to their end. A part round counts if no whole one did. */
  void stop() {
    markUpTo(heard);
    bars.clear();
    if (outcome == null) {
      outcome = round.conclude(false);
    }
  }

  /** Null for a stroke in the count-in, or after the end. */
  @Nullable Judged struck(Stroke stroke, Hearing hearing) {
    double time = stroke.time();
    PlayedBar bar =
        bars.stream()
            .filter(b -> time < b.timing.handsOverAt(b.time.end()))
            .findFirst()
            .orElse(null);
    if (bar == null || time < bar.time.start() - bar.time.beatSeconds() / 2) {
      return null;
    }
    double beat = bar.time.beatSeconds();
    PlayedBar.Span span = bar.spanAt(time + EARLY_BEATS * beat);
    int next =
        span.equals(bar.spanAt(bar.time.end()))
            ? part.bar(bar.time.index() + 1).steps().get(0)
            : span.step + 1;
    boolean leaving =
        next != span.step && span.isStruck() && span.end - time < LEAVING_BEATS * beat;
    Chart chart = stand.chart;
    Judgement given =
        performance.struck(
            time,
            hearing,
            new TimedPerformance.Due(
                span.step, chart.target(span.step), chart.target(next), leaving));
    span.add(given);
    bar.timing.add(stroke.motion());
    return new Judged(span.step, given);
  }

  TimedBar barAt(double time) {
    PlayedBar bar = playedAt(time);
    return bar == null ? countIn : bar.time;
  }

  /** Null during the count-in. */
  @Nullable Integer stepAt(double time) {
    PlayedBar bar = playedAt(time);
    return bar == null ? null : bar.spanAt(time).step;
  }

  private @Nullable PlayedBar playedAt(double time) {
    return time < countIn.end()
        ? null
        : bars.stream().filter(bar -> time < bar.time.end()).findFirst().orElse(bars.peekLast());
  }

  int songBar(TimedBar bar) {
    return part.firstBar() + Math.max(0, bar.index()) % length();
  }

  int rounds() {
    return marked / length();
  }

  /** By the song's bars. In a loop, each keeps its mark until it has been played again. */
  List<@Nullable BarMark> marks() {
    return Collections.unmodifiableList(new ArrayList<>(marks));
  }

  @Nullable Outcome outcome() {
    return outcome;
  }
}
