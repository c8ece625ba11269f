import type { ProgressReport } from "../records.generated";

export type Range = "days" | "weeks" | "months";

export interface ReportProps {
  report: ProgressReport;
  /** Words for each of the report's dates. */
  labels: string[];
}

/** Dates are the pedal's calendar days, so they must not shift with the phone's zone. */
export function labelOf(date: string, range: Range): string {
  const parts: Intl.DateTimeFormatOptions =
    range === "months" ? { month: "short", year: "numeric" } : { day: "numeric", month: "short" };
  return new Date(date).toLocaleDateString(undefined, { ...parts, timeZone: "UTC" });
}
