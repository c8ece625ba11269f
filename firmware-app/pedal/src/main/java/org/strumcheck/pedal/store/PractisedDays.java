package org.strumcheck.pedal.store;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The days on which the player practised.
 *
 * @param practised the last {@link #SHOWN} days, ending with {@code today}
 * @param inARow among those, up to today, or to yesterday while today's practice is still to come
 */
public record PractisedDays(String today, List<Boolean> practised, int inARow) {
  /** Four weeks. Much older days are rolled up into weeks, and can no longer be told apart. */
  public static final int SHOWN = 28;

  static PractisedDays of(List<LocalDate> dates, LocalDate today) {
    return of(
        today.toString(),
        IntStream.rangeClosed(1 - SHOWN, 0)
            .mapToObj(day -> dates.contains(today.plusDays(day)))
            .toList());
  }

  private static PractisedDays of(String today, List<Boolean> practised) {
    List<Boolean> run = practised.subList(0, practised.get(SHOWN - 1) ? SHOWN : SHOWN - 1);
    return new PractisedDays(today, practised, run.size() - 1 - run.lastIndexOf(false));
  }

  /** For practice that has not been saved yet. */
  public PractisedDays withToday() {
    List<Boolean> more = new ArrayList<>(practised);
    more.set(SHOWN - 1, true);
    return of(today, List.copyOf(more));
  }
}
