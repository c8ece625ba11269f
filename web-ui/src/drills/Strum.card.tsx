import "./Strum.css";
import type { JSX } from "preact";
import { call, changeSettings, useAttempt } from "../api";
import type { StrumCell, StrumView } from "../records.generated";
import { Choice, Typed } from "../settings/fields";
import { Output } from "../settings/Output";
import type { ViewProps } from "../state";
import { engraved } from "../words";
import { type CardProps, defineCard } from "./card";
import { GrooveChoice } from "./GrooveChoice";
import { PatternEditor } from "./PatternEditor";
import { STROKES, type Stroke } from "./pattern";

/** Each mark's sign, and its words. */
const MARKS = {
  good: ["✓", "good"],
  early: ["<", "early"],
  late: [">", "late"],
  "wrong-way": ["!", "wrong way"],
  "wrong-chord": ["#", "wrong chord"],
  missed: ["o", "missed"],
  extra: ["+", "extra"],
} as const;

function Slot({ cell, due }: { cell: StrumCell; due: boolean }): JSX.Element {
  const [arrow, stroke] = STROKES[cell.stroke as Stroke];
  const [sign, mark] = cell.mark ? MARKS[cell.mark] : ["", ""];
  return (
    <li aria-current={due} data-mark={cell.mark} aria-label={`${stroke} ${mark}`}>
      <b>{arrow}</b>
      <span>{sign}</span>
    </li>
  );
}

function Strum({ view }: CardProps<StrumView>): JSX.Element {
  const { score } = view;
  return (
    <section id="strum" class="card strum">
      <div class="strum-head">
        <h2>
          {view.count ? view.count : engraved(view.chord ?? "Any chord")}
          {view.next && !view.count && <small class="hint"> then {engraved(view.next)}</small>}
        </h2>
        <p>
          <b>{view.tempo} bpm</b> · {view.meter}
          {view.swung && " swung"}
        </p>
      </div>
      <ol class="slots" data-slots={view.cells.length} aria-label="The bar">
        {view.cells.map((cell, slot) => (
          <Slot key={slot} cell={cell} due={slot === view.cursor} />
        ))}
      </ol>
      <p id="strum-remark">
        {score.advice?.sentence ??
          view.remark ??
          (view.running ? "Get ready" : "One bar counts you in.")}
      </p>
      <p id="strum-score" class="hint">
        {score.bars > 0 &&
          `${score.cleanBars} of ${score.bars} bars clean · ${score.missed} missed · ${score.extra} extra`}
      </p>
      {view.silent && <p class="hint">No output, so no click: follow the amber light.</p>}
    </section>
  );
}

function StrumDetails({ state }: ViewProps): JSX.Element {
  const [error, attempt] = useAttempt();
  const tap = (event: Event): void =>
    void attempt(call("POST", "drill/tap", { millis: Math.round(event.timeStamp) }));
  return (
    <>
      <section id="strum-setup" class="card">
        <p class="hint">
          {Object.values(MARKS)
            .map((mark) => mark.join("\u00a0"))
            .join(" · ")}
        </p>
        <div class="pair tempo">
          <Typed state={state} setting="strum.tempo" label="Tempo" numeric />
          <button id="tap-tempo" type="button" onClick={tap}>
            Tap tempo
          </button>
        </div>
        <Typed
          state={state}
          setting="strum.chords"
          label="Chords"
          hint="One a bar, such as G D Em C. Leave it empty for any chord."
        />
        <Choice
          state={state}
          setting="strum.speedUp"
          label="Speed up by 4 bpm"
          options={["off", "2", "4", "8"].map((bars) => [
            bars,
            bars === "off" ? "Never" : `After ${bars} clean bars`,
          ])}
        />
        <GrooveChoice state={state} />
        <p class="error" role="alert">
          {error}
        </p>
      </section>
      <PatternEditor state={state} />
      <Output state={state}>
        <button
          id="calibrate"
          type="button"
          onClick={() =>
            void attempt(changeSettings({ drill: "calibrate" }).then(() => scrollTo(0, 0)))
          }
        >
          Calibrate timing
        </button>
      </Output>
    </>
  );
}

export const card = defineCard<StrumView>({
  drill: "strum",
  audible: true,
  picker: { title: "Strum pattern", order: 50 },
  Live: Strum,
  Details: StrumDetails,
});
