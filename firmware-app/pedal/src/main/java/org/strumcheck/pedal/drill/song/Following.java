package org.strumcheck.pedal.drill.song;

import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.Strictness;
import org.strumcheck.engine.event.Doubt;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Hearing;
import org.strumcheck.engine.event.Judgement;
import org.strumcheck.engine.event.Motion;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.pedal.drill.chord.Attempts;
import org.strumcheck.pedal.drill.chord.ChordCheckView;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.drill.framework.Feet;
import org.strumcheck.pedal.drill.framework.GuitarAndJudging;
import org.strumcheck.pedal.drill.framework.Led;
import org.strumcheck.pedal.drill.framework.Lights;
import org.strumcheck.pedal.drill.framework.Stomp;
import org.strumcheck.pedal.follow.Performance;
import org.strumcheck.pedal.follow.PlayedChord;
import org.strumcheck.pedal.follow.Position;

/** Follow me: the player sets the pace, and a stomp moves the place by hand. */
final class Following implements Way {
  static final String NAME = "follow me";

  /** After this long the player has stopped, and what was played goes into the history. */
  private static final double STOPPED_SECONDS = 8;

  /** After this long the player may be stuck, and want the diagram. */
  private static final double STALLED_SECONDS = 3;

  /** A beginner rests after every chord, so a last chord has to ring for longer than that. */
  private static final double ENDED_OVER_LONGEST_GAP = 1.5;

  private final DrillContext context;
  private final Stand stand;
  private final Part part;
  private final Lights lights;
  private Strictness strictness;
  private Performance performance;
  private Performance beforeTap;
  private @Nullable ChordCheckView inHand;
  private double struckAt = Double.NEGATIVE_INFINITY;
  private double longestGap;
  private boolean struckSinceMove;

  // Results come a change or two late, so the round being scored may be behind the one on show.
  private FollowedRound scored;
  private int scoredRound;
  private FollowedRound shown;
  private int shownRound;
  private @Nullable Outcome outcome;
  private boolean ended;

  Following(DrillContext context, Stand stand) {
    this.context = context;
    this.stand = stand;
    part = stand.part();
    lights = new Lights(context);
    strictness = context.settings().get(GuitarAndJudging.STRICTNESS);
    scored = new FollowedRound(part);
    shown = new FollowedRound(part);
    performance = waitingAt(0);
    beforeTap = performance;
  }

  private Performance waitingAt(int count) {
    attempts(count).awaitAgain();
    return new Performance(
        IntStream.range(0, part.steps()).mapToObj(n -> stand.chart.target(part.step(n))).toList(),
        stand.listening(),
        count,
        this::record);
  }

  private Attempts attempts(int count) {
    return stand.chart.at(part.step(count));
  }

  private void record(PlayedChord chord) {
    Integer before = chord.changedInto() ? part.step(chord.step() - 1) : null;
    stand.record(before, part.step(chord.step()), chord.judgement(), chord.time());
    int round = chord.step() / part.steps();
    int place = chord.step() % part.steps();
    concludeBefore(round);
    if (round == scoredRound) {
      scored.add(place, chord.judgement().verdict());
      if (round == shownRound) {
        shown.inkFrom(scored, place);
      }
    }
  }

  private void concludeBefore(int round) {
    if (round > scoredRound) {
      Scorecard card = scored.score(stand.chart.song());
      outcome = card.isBlank() ? null : stand.conclude(card, part, NAME);
      scored = new FollowedRound(part);
      scoredRound = round;
    }
  }

  private int awaited() {
    return performance.position().awaited();
  }

  @Override
  public void tick() {
    Strictness chosen = context.settings().get(GuitarAndJudging.STRICTNESS);
    if (chosen != strictness) {
      strictness = chosen;
      moveTo(awaited());
    } else if (!ended && hasEnded()) {
      performance.settle();
      concludeBefore(performance.position().step() / part.steps() + 1);
      ended = true;
    } else if (silence() > STOPPED_SECONDS) {
      performance.settle();
    }
  }

  private double silence() {
    return context.now() - struckAt;
  }

  /** A wrong last chord gets time to be put right. */
  private boolean hasEnded() {
    Position at = performance.position();
    double wait = at.held() ? patience() : STOPPED_SECONDS;
    return struckSinceMove && (at.step() + 1) % part.steps() == 0 && silence() > wait;
  }

  private double patience() {
    return Math.min(
        STOPPED_SECONDS, Math.max(STALLED_SECONDS, ENDED_OVER_LONGEST_GAP * longestGap));
  }

  @Override
  public void fromTheTop() {
    moveTo(0);
    beforeTap = performance;
    scored = new FollowedRound(part);
    shown = new FollowedRound(part);
    scoredRound = 0;
    shownRound = 0;
  }

  private void moveTo(int count) {
    performance.settle();
    performance = waitingAt(count);
    struckSinceMove = false;
    ended = false;
  }

  @Override
  public void heard(Event event) {
    if (event instanceof Motion motion) {
      lights.moved(motion);
    } else if (event instanceof Stroke stroke && stroke.hearing() != null) {
      struck(stroke, stroke.hearing());
    }
  }

  private void struck(Stroke stroke, Hearing hearing) {
    Position before = performance.position();
    Judgement given = performance.struck(stroke.time(), hearing);
    Position now = performance.position();
    lights.judged(stroke, given.verdict());
    Attempts attempts = attempts(now.step());
    // Open strings and scratches come between strums, and should not wipe what was said of those.
    if (given.doubt() != Doubt.UNCLEAR || !now.equals(before) || !attempts.isTried()) {
      attempts.take(stroke, given);
      inHand = stand.chordView(part.step(now.step()), null);
    }
    if (now.held()) {
      attempts(now.awaited()).awaitAgain();
    }
    // Nor should a hand that stops the strings wipe the result.
    if (!ended || given.verdict() != Verdict.UNSURE || !now.equals(before)) {
      longestGap = silence() < STOPPED_SECONDS ? Math.max(longestGap, silence()) : longestGap;
      struckAt = context.now();
      struckSinceMove = true;
      ended = false;
      mark(now.step(), given.verdict());
    }
  }

  private void mark(int count, Verdict verdict) {
    if (count / part.steps() != shownRound) {
      shownRound = count / part.steps();
      shown = new FollowedRound(part);
      longestGap /= 2;
    }
    if (verdict != Verdict.UNSURE) {
      shown.pencilIn(count % part.steps(), verdict);
    }
  }

  @Override
  public boolean tapsOnPress() {
    return true;
  }

  /** A stomp finishes no round. */
  @Override
  public void tapped(Stomp.Foot foot) {
    beforeTap = performance;
    int place = Math.floorMod(awaited() + (foot == Stomp.Foot.RIGHT ? 1 : -1), part.steps());
    moveTo(awaited() / part.steps() * part.steps() + place);
  }

  @Override
  public void untap() {
    performance = beforeTap;
  }

  @Override
  public void pause() {
    performance.settle();
    concludeBefore(awaited() / part.steps());
  }

  @Override
  public @Nullable Outcome showing() {
    return ended ? outcome : null;
  }

  @Override
  public int awaitedStep() {
    return part.step(awaited());
  }

  @Override
  public ProgressionView view() {
    Position at = performance.position();
    return stand.view(
        part,
        at.held() ? inHand : null,
        awaited(),
        awaited() / part.steps(),
        lights.motion(),
        new ProgressionView.Run(
            silence() < STALLED_SECONDS,
            part.step(at.step()),
            shown.marks(),
            null,
            outcome == null ? null : outcome.result(),
            showing() != null));
  }

  @Override
  public Set<Led> leds() {
    return lights.leds();
  }

  @Override
  public Feet feet() {
    return Feet.taps("Back", "Skip");
  }
}
