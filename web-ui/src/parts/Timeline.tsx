import "./Timeline.css";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Heard } from "../heard";
import { engraved, spoken, toneInWords, tuningInWords } from "../words";

const NOTES = "C C# D D# E F F# G G# A A# B".split(" ");
const ARROWS = { down: "↓", up: "↑", unsure: "↕" };
const SIGNS = { correct: "✓", flawed: "!", wrong: "×", unsure: "?" };
const PIXELS_A_SECOND = 70;
const INSET = 16;

/** A phone is slow to lay out thousands of rows. */
const ROWS_AT_ONCE = 100;

const clock = (time: number, decimals: number): string => {
  const rounded = Number(time.toFixed(decimals));
  return `${Math.floor(rounded / 60)}:${rounded % 60 < 10 ? "0" : ""}${(rounded % 60).toFixed(decimals)}`;
};

const count = (number: number, thing: string): string =>
  `${number} ${thing}${number === 1 ? "" : "s"}`;

const nameOf = ({ midi, chord }: Heard): string =>
  engraved(midi === undefined ? (chord ?? "") : `${NOTES[midi % 12]}${Math.floor(midi / 12) - 1}`);

function details(event: Heard): string {
  return [
    event.frets,
    event.verdict && spoken(event.verdict),
    event.sentence,
    event.cents !== undefined && tuningInWords(event.cents),
    ...(event.techniques ?? []).map(spoken),
    event.bendCents !== undefined &&
      `by ${count(Number((event.bendCents / 100).toFixed(1)), "fret")}`,
    event.toneDb !== undefined && `${toneInWords(event.toneDb)} tone`,
  ]
    .filter(Boolean)
    .join(" · ");
}

function Strip({ events, seconds }: { events: Heard[]; seconds: number }): JSX.Element {
  const x = (time: number): number => INSET + time * PIXELS_A_SECOND;
  const draw = (event: Heard): JSX.Element =>
    event.type === "mode" ? (
      <text x={x((event.time + (event.end ?? 0)) / 2)} y={96} class="faint">
        {event.mode === "silence" ? "" : event.mode}
      </text>
    ) : (
      <g transform={`translate(${x(event.time)})`} data-mark={event.verdict}>
        <text y={event.type === "note" ? 76 : 14}>{nameOf(event)}</text>
        <text y={38} class="arrow">
          {event.direction && ARROWS[event.direction]}
        </text>
        <text y={58}>{event.verdict && SIGNS[event.verdict]}</text>
      </g>
    );
  return (
    <div class="strip">
      <svg
        width={x(seconds) + INSET}
        height={122}
        role="img"
        aria-label="Timeline of the list below"
      >
        {Array.from({ length: Math.floor(seconds) + 1 }, (_, second) => (
          <g key={second} transform={`translate(${x(second)})`}>
            <path d="M0 0v104" />
            <text y={117} class="faint">
              {clock(second, 0)}
            </text>
          </g>
        ))}
        {events.map(draw)}
      </svg>
    </div>
  );
}

export function Timeline(props: { name: string; seconds: number; events: Heard[] }): JSX.Element {
  const [rows, setRows] = useState(ROWS_AT_ONCE);
  const played = props.events.filter(({ type }) => type !== "mode").sort((a, b) => a.time - b.time);
  const strokes = played.filter(({ type }) => type === "stroke").length;
  const verdicts = Object.keys(SIGNS)
    .map((verdict) => [played.filter((event) => event.verdict === verdict).length, verdict])
    .filter(([number]) => number)
    .map((tally) => tally.join(" "));
  return (
    <section id="report" class="card report">
      <h2>{props.name}</h2>
      <p>
        {count(strokes, "stroke")} and {count(played.length - strokes, "note")} in{" "}
        {clock(props.seconds, 0)}
        {verdicts.length > 0 && `: ${verdicts.join(", ")}`}
      </p>
      <Strip {...props} />
      <ol>
        {played.slice(0, rows).map((event) => (
          <li key={`${event.type}${event.time}`} data-mark={event.verdict}>
            <span class="hint">{clock(event.time, 2)}</span>
            <b>
              {event.direction && ARROWS[event.direction]} {nameOf(event)}
            </b>
            <span>{details(event)}</span>
          </li>
        ))}
      </ol>
      {rows < played.length && (
        <button type="button" onClick={() => setRows(2 * rows)}>
          Show more
        </button>
      )}
    </section>
  );
}
