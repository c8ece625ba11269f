import "./Course.css";
import type { JSX } from "preact";
import { Days } from "../progress/Days";
import type { TodayItem, TodayResult, TodayView } from "../records.generated";
import { engraved, spoken } from "../words";
import { type CardProps, defineCard } from "./card";

const named = (kind: TodayItem["kind"], text: string): string =>
  kind === "song" ? text : engraved(text);

const titleOf = ({ kind, what }: TodayItem): string => `${spoken(kind)}: ${named(kind, what)}`;

function Results({
  title,
  results,
}: {
  title: string;
  results: TodayResult[];
}): JSX.Element | null {
  return results.length === 0 ? null : (
    <div>
      <h2>{title}</h2>
      <ul class="course-list">
        {results.map(({ kind, sentence }) => (
          <li key={kind}>{named(kind, sentence)}</li>
        ))}
      </ul>
    </div>
  );
}

function Done({ view }: { view: TodayView }): JSX.Element {
  const improved = view.results.filter((result) => result.improved);
  return (
    <section id="today" class="card" role="status">
      <p class="headline passed">✓ Today done</p>
      <Results title="What improved" results={improved} />
      <Results
        title={improved.length > 0 ? "The rest" : "Marks to beat next time"}
        results={view.results.filter((result) => !result.improved)}
      />
      {view.results.length === 0 && <p>Too little was played to measure.</p>}
      <Days days={view.days} />
    </section>
  );
}

function Today({ view }: CardProps<TodayView>): JSX.Element {
  const { phase, items, at, results } = view;
  if (phase === "done") {
    return <Done view={view} />;
  }
  const result = phase === "result" ? results[results.length - 1] : undefined;
  return (
    <section id="today" class="card">
      <p class="headline">
        {phase === "ready" ? "Today" : (result?.figure ?? items.map(titleOf)[at])}
      </p>
      {phase === "ready" && <p>About ten minutes. Tap right to start.</p>}
      {result && <p role="status">{named(result.kind, result.sentence)}</p>}
      <ol class="course-list">
        {items.map((item, place) => (
          <li key={item.kind} aria-current={phase !== "ready" && place === at}>
            {titleOf(item)}
          </li>
        ))}
      </ol>
    </section>
  );
}

export const card = defineCard<TodayView>({
  drill: "today",
  picker: { title: "Today", order: 0 },
  Live: Today,
});
