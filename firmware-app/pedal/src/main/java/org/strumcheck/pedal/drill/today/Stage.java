package org.strumcheck.pedal.drill.today;

import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.drill.course.Exercise;

/** One part of Today, while it is played. */
interface Stage {
  Exercise exercise();

  /** What to do, in a few words. */
  String goal();

  /** From 0, to 1 when it is time to move on. */
  double progress();

  /** After this long a silence the player has finished with it, whatever the clock says. */
  default double patience() {
    return 20;
  }

  /** Asked once, after the exercise has ended. Null if too little was played to say anything. */
  TodayView.@Nullable Result conclude();
}
