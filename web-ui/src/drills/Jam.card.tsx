import "./Jam.css";
import type { JSX } from "preact";
import { call, useAttempt } from "../api";
import type { JamView, Part } from "../records.generated";
import { Effects } from "../settings/Effects";
import { Choice, type Option, Typed } from "../settings/fields";
import { Output } from "../settings/Output";
import { engraved } from "../words";
import { type CardProps, defineCard } from "./card";

const BEATS = Array.from({ length: 7 }, (_, step): Option => [`${step + 2}`, `${step + 2}`]);
const LEVELS = Array.from({ length: 17 }, (_, step): Option => {
  const level = 24 - 3 * step;
  return [`${level}`, `${level} dB`];
});

function remark(view: JamView): string {
  if (view.bar > 0) {
    return view.mode === "silence" ? "Listening" : `You are playing ${view.mode}`;
  }
  return view.running ? "Get ready" : "Play chords, then a bass line, then a solo.";
}

function Jam({ view }: CardProps<JamView>): JSX.Element {
  const parts: [Part, string, number][] = [
    ["bass", "Bass", view.bassBars],
    ["chords", "Chords", view.chordBars],
  ];
  return (
    <section id="jam" class="card jam">
      <div class="jam-head">
        <h2>{view.count || (view.bar > 0 ? `Bar ${view.bar} of ${view.bars}` : "Jam")}</h2>
        <p>
          {view.chord && <b>{engraved(view.chord)}</b>}
          {view.next && ` then ${engraved(view.next)}`}
          {view.chord && " · "}
          {view.tempo} bpm
        </p>
      </div>
      <p id="jam-remark" class={view.refusal ? "error" : ""}>
        {view.refusal ?? remark(view)}
      </p>
      <ul class="jam-parts" aria-label="The looper's parts">
        {parts.map(([part, title, filled]) => (
          <li key={part} aria-current={view.playing.includes(part)}>
            <b>{title}</b>
            <small>
              {view.playing.includes(part) && "playing · "}
              {filled} of {view.bars}
            </small>
          </li>
        ))}
      </ul>
      {view.silent && <p class="hint">No output, so the loop cannot be heard.</p>}
    </section>
  );
}

function JamDetails({ state, view }: CardProps<JamView>): JSX.Element {
  const [error, attempt] = useAttempt();
  return (
    <>
      <section id="jam-setup" class="card">
        {view.saved && (
          <div class="pair jam-loop">
            <a id="save-loop" href="/api/loop.wav" download>
              Save loop as WAV
            </a>
            <button
              id="clear-loop"
              type="button"
              onClick={() =>
                confirm("Clear the loop?") && void attempt(call("POST", "drill/clear", {}))
              }
            >
              Clear
            </button>
          </div>
        )}
        <div class="pair">
          <Typed state={state} setting="jam.tempo" label="Tempo" numeric />
          <Choice state={state} setting="jam.beats" label="Beats a bar" options={BEATS} />
        </div>
        <Typed
          state={state}
          setting="jam.chords"
          label="Chords"
          hint="One a bar, such as G D Em C. Leave it empty to loop a number of bars."
        />
        {!state.settings["jam.chords"] && (
          <Typed state={state} setting="jam.bars" label="Bars" numeric />
        )}
        <div class="pair">
          <Choice state={state} setting="jam.level" label="Loop level" options={LEVELS} />
          <Choice
            state={state}
            setting="jam.click"
            label="Click"
            options={[
              ["auto", "When alone"],
              ["always", "Always"],
            ]}
          />
        </div>
        <p class="error" role="alert">
          {error}
        </p>
      </section>
      <Output state={state} />
      <Effects state={state} />
    </>
  );
}

export const card = defineCard<JamView>({
  drill: "jam",
  picker: { title: "Jam", order: 70 },
  Live: Jam,
  Details: JamDetails,
});
