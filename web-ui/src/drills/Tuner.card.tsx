import "./Tuner.css";
import type { JSX } from "preact";
import type { TunerView } from "../records.generated";
import { dotted, engraved, stringLabel } from "../words";
import { type CardProps, defineCard } from "./card";

/** Stretched in the middle, as on the pedal's display. */
const xOf = (cents: number): number =>
  150 + Math.sign(cents) * 140 * Math.min(1, Math.abs(cents) / 50) ** 0.7;

/** What to do with one string: its tick, or the way to turn it once the strings were strummed. */
function remedy({ tuned, offsets }: TunerView, index: number): string {
  const cents = offsets?.[index];
  if (tuned.includes(6 - index)) {
    return "✓";
  }
  if (typeof cents !== "number") {
    return offsets ? "?" : "";
  }
  return `${cents < 0 ? "↑" : "↓"}${Math.abs(cents).toFixed(0)}`;
}

function advice({ cents, inTune, strings, tuned, offsets }: TunerView): string {
  if (cents === undefined) {
    if (strings.length === 0) {
      return "Play one note and let it ring";
    }
    if (tuned.length === strings.length) {
      return "✓ All six are in tune";
    }
    return offsets
      ? "Play each string that has no tick: ↑ is tune up, ↓ is tune down"
      : "Strum the open strings, or play one, and let it ring";
  }
  const amount = `${Math.abs(cents).toFixed(1)} cents`;
  return inTune
    ? "✓ In tune"
    : cents < 0
      ? `Tune up: ${amount} flat`
      : `Tune down: ${amount} sharp`;
}

function Tuner({ view }: CardProps<TunerView>): JSX.Element {
  const marks = [-50, -25, -10, 10, 25, 50].map((cents) => `M${xOf(cents)} 18v14`).join("");
  return (
    <section id="tuner" class="card tuner" data-in-tune={String(view.inTune)}>
      <h2>{engraved(view.note ?? "Tuner")}</h2>
      <svg viewBox="0 0 300 64" role="img" aria-label={advice(view)}>
        <path d={`M10 25H290M150 0v50${marks}`} />
        {view.cents !== undefined && (
          <rect x={xOf(view.cents) - 4} y="3" width="8" height="44" rx="4" />
        )}
        <text x="8" y="60">
          flat
        </text>
        <text x="292" y="60" text-anchor="end">
          sharp
        </text>
      </svg>
      <strong>{advice(view)}</strong>
      <ol aria-label="Strings">
        {view.strings.map((pitch, index) => (
          <li key={index} aria-current={view.string === 6 - index}>
            {engraved(pitch.replace(/\d/, ""))}
            <b data-tuned={String(view.tuned.includes(6 - index))}>{remedy(view, index)}</b>
          </li>
        ))}
      </ol>
      <p class="hint">
        {dotted(
          view.locked &&
            view.string !== undefined &&
            `${stringLabel(view.string, view.strings)} only`,
          view.capo > 0 && `Capo ${view.capo}`,
          view.a4 !== 440 && `Pitch ${view.a4}, not the usual 440`,
        )}
      </p>
    </section>
  );
}

export const card = defineCard<TunerView>({ drill: "tuner", Live: Tuner });
