package org.strumcheck.pedal.store;

import java.time.LocalDate;
import java.util.Map;

/** The totals of one day, week or month. */
public record Stretch(LocalDate start, Map<Measure, Aggregate> totals) {

  /** How far to look back, and how finely. */
  public enum Range {
    /** The last 30 days, one by one. */
    DAYS,
    /** The last 26 weeks. */
    WEEKS,
    /** Everything, by month. */
    MONTHS,
    /** Everything, as finely as it is kept. */
    ALL;

    LocalDate startOf(LocalDate date) {
      return switch (this) {
        case DAYS, ALL -> date;
        case WEEKS -> HistoryTables.weekOf(date);
        case MONTHS -> date.withDayOfMonth(1);
      };
    }

    LocalDate after(LocalDate start) {
      return switch (this) {
        case DAYS, ALL -> start.plusDays(1);
        case WEEKS -> start.plusWeeks(1);
        case MONTHS -> start.plusMonths(1);
      };
    }

    boolean reaches(LocalDate start, LocalDate today) {
      return switch (this) {
        case DAYS -> start.isAfter(today.minusDays(30));
        case WEEKS -> start.isAfter(today.minusWeeks(26));
        case MONTHS, ALL -> true;
      };
    }
  }
}
