package org.strumcheck.pedal.drill.today;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.drill.course.Course;
import org.strumcheck.pedal.drill.course.Exercise;
import org.strumcheck.pedal.drill.framework.Cover;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.drill.framework.DrillType;
import org.strumcheck.pedal.drill.framework.Feet;
import org.strumcheck.pedal.drill.framework.Guide;
import org.strumcheck.pedal.drill.framework.Led;
import org.strumcheck.pedal.drill.framework.Lights;
import org.strumcheck.pedal.drill.framework.MenuItem;
import org.strumcheck.pedal.drill.framework.MenuOffer;
import org.strumcheck.pedal.drill.framework.Stomp;
import org.strumcheck.pedal.store.PractisedDays;
import org.strumcheck.pedal.store.SettingGroup;

/** About ten minutes of practice that move on by themselves, and end with what improved. */
public final class Today extends Course {
  public static final DrillType TYPE =
      new DrillType("today", "Today", SettingGroup.of(Rung.LEVEL), Today::new, new TodayScreen())
          .offering(MenuOffer.Place.TOP, 10, Today::offer);

  /** Offers Today for one stomp, when the pedal is switched on. */
  public static final Cover GREETING = new Cover(TYPE.id(), Greeting::new);

  /** To look up from the neck and read a card. */
  private static final double CARD_SECONDS = 4;

  private static final double STALE_SECONDS = 3600;
  private static final int BAR_STEPS = 100;

  private final List<TodayView.Result> results = new ArrayList<>();
  private Routine routine;
  private TodayView.Phase phase = TodayView.Phase.COMING;
  private int at;
  private @Nullable Stage stage;
  private PractisedDays days;
  private boolean played;
  private double shownAt;

  private Today(DrillContext context) {
    super(context);
    routine = Routine.of(context);
    days = context.days();
    shownAt = context.now();
  }

  private static Optional<MenuItem> offer(DrillContext context) {
    return Optional.of(TYPE.starter(context));
  }

  private void planAfresh(TodayView.Phase first) {
    end();
    stage = null;
    routine = Routine.of(context);
    results.clear();
    at = 0;
    played = false;
    show(first);
  }

  private void show(TodayView.Phase next) {
    phase = next;
    shownAt = context.now();
    days = played && !context.input().demo() ? context.days().withToday() : context.days();
  }

  @Override
  protected void advance() {
    if (stage != null) {
      Exercise exercise = stage.exercise();
      if (stage.progress() >= 1 || (exercise.isBegun() && exercise.silence() > stage.patience())) {
        conclude(stage);
      }
    } else if (phase == TodayView.Phase.DONE || phase == TodayView.Phase.READY) {
      // A pedal that is left on has a new routine waiting in the morning.
      if (context.now() - shownAt > STALE_SECONDS) {
        planAfresh(TodayView.Phase.READY);
      }
    } else if (context.now() - shownAt > CARD_SECONDS) {
      leaveCard();
    }
  }

  private void leaveCard() {
    if (phase == TodayView.Phase.COMING) {
      stage = routine.stages().get(at).get();
      begin(stage.exercise());
    } else {
      moveOn();
    }
  }

  private void conclude(Stage finished) {
    end();
    stage = null;
    played |= finished.exercise().isBegun();
    TodayView.Result result = finished.conclude();
    if (result == null) {
      moveOn();
    } else {
      results.add(result);
      show(TodayView.Phase.RESULT);
    }
  }

  private void moveOn() {
    boolean last = at == routine.items().size() - 1;
    at += last ? 0 : 1;
    show(last ? TodayView.Phase.DONE : TodayView.Phase.COMING);
  }

  @Override
  protected void tapped(Stomp.Foot foot) {
    if (foot == Stomp.Foot.LEFT) {
      return;
    }
    if (stage != null) {
      conclude(stage);
    } else if (phase == TodayView.Phase.DONE || phase == TodayView.Phase.READY) {
      planAfresh(TodayView.Phase.COMING);
    } else {
      leaveCard();
    }
  }

  @Override
  protected List<MenuItem> ownOptions() {
    return phase == TodayView.Phase.DONE || phase == TodayView.Phase.READY
        ? List.of()
        : List.of(MenuItem.of("Finish now", this::finish));
  }

  private void finish() {
    if (stage != null) {
      conclude(stage);
    }
    show(TodayView.Phase.DONE);
  }

  @Override
  protected Guide guide() {
    Stage going = Objects.requireNonNull(stage);
    return new Guide(
        "Today, " + (at + 1) + " of " + routine.items().size(),
        going.goal(),
        (int) (BAR_STEPS * going.progress()),
        BAR_STEPS,
        false);
  }

  @Override
  protected TodayView card() {
    int slide =
        phase == TodayView.Phase.DONE ? (int) ((context.now() - shownAt) / CARD_SECONDS) : 0;
    return new TodayView(phase, routine.items(), at, List.copyOf(results), days, slide);
  }

  /** All three lights say that a part is over, to a player who is watching the fretting hand. */
  @Override
  protected Set<Led> cardLeds() {
    boolean justEnded =
        phase == TodayView.Phase.RESULT && context.now() - shownAt < Lights.LIT_SECONDS;
    return justEnded ? Set.of(Led.GREEN, Led.AMBER, Led.RED) : Set.of();
  }

  @Override
  protected Feet cardFeet() {
    return Feet.taps(
        "",
        switch (phase) {
          case READY -> "Start";
          case COMING, RESULT -> "Go on";
          case DONE -> "Again";
        });
  }

  @Override
  protected String rightTap() {
    return "Skip";
  }
}
