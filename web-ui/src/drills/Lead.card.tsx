import "./Lead.css";
import type { JSX } from "preact";
import type { LeadView } from "../records.generated";
import { Choice } from "../settings/fields";
import type { ViewProps } from "../state";
import { engraved } from "../words";
import { type CardProps, defineCard } from "./card";

const STEPS = ["Clean notes", "Half-step bend", "Whole-step bend", "Step-and-a-half bend"];
const POINTS = 64;
const WIDTH = 300;
const HEIGHT = 120;
const MARGIN_CENTS = 50;
const IN_TUNE_CENTS = 15;

function Trace({ view }: { view: LeadView }): JSX.Element {
  const target = view.targetCents;
  const y = (cents: number): number =>
    HEIGHT *
    Math.min(1, Math.max(0, (target + MARGIN_CENTS - cents) / (target + 2 * MARGIN_CENTS)));
  const path = view.trace.map((cents, at) => {
    const pen = typeof view.trace[at - 1] === "number" ? "L" : "M";
    return cents === null ? "" : `${pen}${(at * WIDTH) / (POINTS - 1)} ${y(cents)}`;
  });
  const top = y(target + IN_TUNE_CENTS);
  return (
    <svg
      class="trace"
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      preserveAspectRatio="none"
      role="img"
      aria-label="Pitch over time"
    >
      <rect y={top} width={WIDTH} height={y(target - IN_TUNE_CENTS) - top} />
      <path class="guide" d={`M0 ${y(0)}h${WIDTH}M0 ${y(target)}h${WIDTH}`} />
      <path id="pitch" d={path.join("")} />
    </svg>
  );
}

function Lead({ view }: CardProps<LeadView>): JSX.Element {
  return (
    <section id="lead" class="card">
      <div>
        <h2>{STEPS[view.targetCents / 100]}</h2>
        <p>{engraved([view.note, view.goal].filter(Boolean).join(" to ")) || "–"}</p>
      </div>
      <Trace view={view} />
      <p role="status" class="lead-mark" data-mark={view.verdict}>
        {view.sentence}
        {view.judged > 0 && (
          <span class="hint">
            {view.clean} of {view.judged} good
          </span>
        )}
      </p>
    </section>
  );
}

function LeadDetails({ state }: ViewProps): JSX.Element {
  return (
    <section class="card">
      <div class="pair">
        <Choice
          state={state}
          setting="lead.exercise"
          label="Practise"
          options={[
            ["bend", "Bends"],
            ["clean", "Clean notes"],
          ]}
        />
        <Choice
          state={state}
          setting="lead.frets"
          label="Bend by"
          options={[
            ["1", "1 fret"],
            ["2", "2 frets"],
            ["3", "3 frets"],
          ]}
        />
      </div>
    </section>
  );
}

export const card = defineCard<LeadView>({
  drill: "lead",
  picker: { title: "Lead", order: 60 },
  Live: Lead,
  Details: LeadDetails,
});
