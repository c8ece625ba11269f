import "./Progress.css";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { call, play, useAttempt, useGet } from "../api";
import { tellTime } from "../clock";
import { Days } from "../progress/Days";
import { FirstDay, isOneDay } from "../progress/FirstDay";
import { labelOf, type Range } from "../progress/report";
import { Strings } from "../progress/Strings";
import { Accuracy, Changes, PracticeTime, Section, Songs, Timing } from "../progress/Trends";
import type { PractisedDays, ProgressReport } from "../records.generated";
import type { ViewProps } from "../state";

const RANGES: [Range, string][] = [
  ["days", "30 days"],
  ["weeks", "26 weeks"],
  ["months", "All"],
];

/** As often as the pedal saves. */
const REFRESH_MS = 30_000;

function useReport(
  range: Range,
  restores: number,
): [{ report: ProgressReport; labels: string[] } | undefined, string] {
  const [shown, setShown] = useState<{ report: ProgressReport; labels: string[] }>();
  const [error, attempt] = useAttempt();
  useEffect(() => {
    let wanted = true;
    const load = async (): Promise<void> => {
      await tellTime();
      const report = await call<ProgressReport>("GET", `progress?range=${range}`);
      if (wanted) {
        setShown({ report, labels: report.dates.map((date) => labelOf(date, range)) });
      }
    };
    void attempt(load());
    const timer = setInterval(() => attempt(load()), REFRESH_MS);
    return () => {
      wanted = false;
      clearInterval(timer);
    };
  }, [range, restores]);
  return [shown, error];
}

export function Progress({ state }: ViewProps): JSX.Element {
  const [range, setRange] = useState<Range>("days");
  const [shown, error] = useReport(range, state.restores);
  const [refusal, attempt] = useAttempt();
  // Asked after each report, which has had the pedal save what was just played.
  const days = useGet<PractisedDays>("days", shown);
  const oneDay = shown && range === "days" && isOneDay(shown.report);
  return (
    <>
      <Section id="days-practised" title="Days practised">
        {days && <Days days={days} />}
        <button
          id="start-today"
          type="button"
          class="primary"
          onClick={() => attempt(play({ drill: "today" }))}
        >
          Start today's ten minutes
        </button>
      </Section>
      <div class="ranges">
        {RANGES.map(([id, title]) => (
          <button
            key={id}
            id={`range-${id}`}
            type="button"
            aria-pressed={id === range}
            onClick={() => setRange(id)}
          >
            {title}
          </button>
        ))}
      </div>
      <p class="error" role="alert">
        {error || refusal}
      </p>
      {shown?.report.dates.length === 0 && (
        <Section id="no-progress" title="Your progress will show here">
          <p>
            Nothing {range === "months" ? "yet" : "in this time yet"}. <a href="#play">Play</a> for
            a few minutes, and you will see which chords ring clean and which strings need care.
          </p>
          {state.input.demo && <p class="hint">The demo guitarist's playing is not counted.</p>}
        </Section>
      )}
      {shown && shown.report.dates.length > 0 && (
        <>
          {oneDay ? <FirstDay report={shown.report} /> : <Accuracy {...shown} />}
          <Strings strings={shown.report.strings} tuning={state.settings.tuning ?? ""} />
          <button
            id="practise-weak"
            type="button"
            onClick={() => attempt(play({ drill: "weak-spots" }))}
          >
            Practise my weak spots
          </button>
          {!oneDay && (
            <>
              <Songs {...shown} />
              <Changes {...shown} />
              <Timing {...shown} />
              <PracticeTime {...shown} />
            </>
          )}
          <a id="export" class="export" href="/api/history.csv" download>
            Export all history as CSV
          </a>
        </>
      )}
    </>
  );
}
