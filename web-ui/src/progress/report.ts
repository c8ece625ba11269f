/** The reply to GET /api/progress, as docs/api.md describes it. */

export type Range = "days" | "weeks" | "months";

export interface Series {
  name: string;
  count: number;
  overall: number;
  values: (number | null)[];
}

export interface StringFaults {
  string: number;
  muted: number;
  extra: number;
  wrongFret: number;
}

export interface Report {
  dates: string[];
  practice: Series[];
  accuracy: Series[];
  changes: Series[];
  timing: Series[];
  strings: StringFaults[];
}

export interface ReportProps {
  report: Report;
  /** Words for each of the report's dates. */
  labels: string[];
}

/** Dates are the pedal's calendar days, so they must not shift with the phone's zone. */
export function labelOf(date: string, range: Range): string {
  const parts: Intl.DateTimeFormatOptions =
    range === "months" ? { month: "short", year: "numeric" } : { day: "numeric", month: "short" };
  return new Date(date).toLocaleDateString(undefined, { ...parts, timeZone: "UTC" });
}
