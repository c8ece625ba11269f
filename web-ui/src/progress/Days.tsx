import "./Days.css";
import type { JSX } from "preact";
import type { PractisedDays } from "../records.generated";
import { dotted } from "../words";

const DAY_MS = 86_400_000;

/** The last four weeks, ending with today, with a tick on each day of practice. */
export function Days({ days }: { days: PractisedDays }): JSX.Element {
  const { today, practised, inARow } = days;
  const count = practised.filter(Boolean).length;
  const dateOf = (place: number): Date =>
    new Date(Date.parse(today) - (practised.length - 1 - place) * DAY_MS);
  const weekday = (place: number): string =>
    dateOf(place).toLocaleDateString(undefined, { weekday: "narrow", timeZone: "UTC" });
  const summary = dotted(
    `${count} ${count === 1 ? "day" : "days"} in the last four weeks`,
    inARow > 1 && (inARow === practised.length ? "every one" : `${inARow} in a row`),
  );
  return (
    <div id="days">
      <p>
        <strong>{summary}</strong>
      </p>
      <div class="days" aria-hidden="true">
        {practised.slice(0, 7).map((_, place) => (
          <small key={place}>{weekday(place)}</small>
        ))}
        {practised.map((played, place) => (
          <span key={place} class={played ? "played" : ""}>
            {played ? "✓" : dateOf(place).getUTCDate()}
          </span>
        ))}
      </div>
    </div>
  );
}
