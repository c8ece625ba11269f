import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { ProgressSeries } from "../records.generated";
import { engraved } from "../words";
import { Chart } from "./Chart";
import type { ReportProps } from "./report";

export function Section(props: {
  id: string;
  title: string;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <section id={props.id} class="card">
      <h2>{props.title}</h2>
      {props.children}
    </section>
  );
}

/** One series at a time, so that no two need telling apart by colour. */
function usePicker(
  all: ProgressSeries[],
  label: string,
  describe: (series: ProgressSeries) => string,
  spell: (name: string) => string = engraved,
): [ProgressSeries | undefined, JSX.Element] {
  const [name, setName] = useState("");
  const chosen = all.find((series) => series.name === name) ?? all[0];
  const picker = (
    <select
      aria-label={label}
      value={chosen?.name}
      onChange={(e) => setName(e.currentTarget.value)}
    >
      {all.map((series) => (
        <option key={series.name} value={series.name}>
          {spell(series.name)} · {describe(series)}
        </option>
      ))}
    </select>
  );
  return [chosen, picker];
}

export function Accuracy({ report, labels }: ReportProps): JSX.Element {
  const [chord, picker] = usePicker(
    report.accuracy,
    "Chord",
    ({ overall, count }) => `${Math.round(overall)}% of ${count}`,
  );
  return (
    <Section id="accuracy" title="Clean strums">
      {chord ? (
        <>
          {picker}
          <Chart title="Clean strums" labels={labels} values={chord.values} unit="%" most={100} />
        </>
      ) : (
        <p class="hint">Strum in Chord check to see how each chord comes along.</p>
      )}
    </Section>
  );
}

export function Changes({ report, labels }: ReportProps): JSX.Element {
  const [pair, picker] = usePicker(report.changes, "Chords", ({ overall }) => `best ${overall}`);
  return (
    <Section id="changes" title="Changes per minute">
      {pair ? (
        <>
          {picker}
          <Chart title="Best minute" labels={labels} values={pair.values} unit="" />
          {pair.name.endsWith("(old count)") && (
            <p class="hint">Counted the old way: clean changes only.</p>
          )}
        </>
      ) : (
        <p class="hint">Finish a round of one-minute changes to set a first best.</p>
      )}
    </Section>
  );
}

export function Songs({ report, labels }: ReportProps): JSX.Element {
  const [song, picker] = usePicker(
    report.songs,
    "Song",
    ({ overall }) => `best ${overall}%`,
    (title) => title,
  );
  return (
    <Section id="song-results" title="Songs">
      {song ? (
        <>
          {picker}
          <p>
            <strong>{song.overall}% right</strong> at best. Played to the end{" "}
            {song.count === 1 ? "once" : `${song.count} times`}.
          </p>
          <Chart title="Best round" labels={labels} values={song.values} unit="%" most={100} />
        </>
      ) : (
        <p class="hint">Play a song to its end to set a first best.</p>
      )}
    </Section>
  );
}

/** Few ears notice a stroke this far from the beat. At twice as far, the strum drill marks it. */
const UNHEARD_MS = 20;

function steadiness(spreadMs: number): string {
  return spreadMs <= UNHEARD_MS
    ? "Steady"
    : spreadMs <= 2 * UNHEARD_MS
      ? "Fairly steady"
      : "Unsteady";
}

export function Timing({ report, labels }: ReportProps): JSX.Element {
  const [spread, offset] = report.timing;
  const lean = Math.round(offset?.overall ?? 0);
  const side = lean < 0 ? "early" : "late";
  return (
    <Section id="timing" title="Timing">
      {spread ? (
        <>
          <p>
            <strong>{steadiness(spread.overall)}</strong>, and{" "}
            {Math.abs(lean) <= UNHEARD_MS ? "on the beat" : `usually ${side}`}.
          </p>
          <p class="hint">
            How far your strokes stray, in thousandths of a second. Lower is steadier.
          </p>
          <Chart title="Stray" labels={labels} values={spread.values} unit=" ms" />
        </>
      ) : (
        <p class="hint">Play a strum pattern to the click to see how steady you are.</p>
      )}
    </Section>
  );
}

export function duration(minutes: number): string {
  const whole = Math.round(minutes);
  if (whole < 60) {
    return whole === 0 ? "Under a minute" : `${whole} min`;
  }
  return `${Math.floor(whole / 60)} h ${whole % 60} min`;
}

export function PracticeTime({ report, labels }: ReportProps): JSX.Element {
  const [time] = report.practice;
  return (
    <Section id="practice" title="Practice time">
      <p>
        <strong>{duration(time?.overall ?? 0)}</strong> of playing, not counting breaks.
      </p>
      {time && <Chart title="Practice" labels={labels} values={time.values} unit=" min" bars />}
    </Section>
  );
}
