import "./ChordCheck.css";
import type { JSX } from "preact";
import { Fretboard } from "../parts/Fretboard";
import type { GuidedMinuteView } from "../records.generated";
import { trialInWords } from "../trials";
import { engraved } from "../words";
import { type CardProps, defineCard } from "./card";

function GuidedMinute({ view }: CardProps<GuidedMinuteView>): JSX.Element {
  if (view.outcome) {
    return (
      <section id="guided-minute" class="card minute-result" aria-live="polite">
        <h2>What the pedal learnt</h2>
        <p>
          <strong>Your hand.</strong> {trialInWords("hand", view.outcome.hand)}
        </p>
        <p>
          <strong>Your guitar.</strong> {trialInWords("guitar", view.outcome.guitar)}
        </p>
        <p class="hint">Each stroke was marked without being learnt from.</p>
      </section>
    );
  }
  const prompt = view.alternates
    ? "Down and up, one stroke a second, as you usually play."
    : "Strum down over all six, one stroke a second.";
  return (
    <section id="guided-minute" class="card chord-check">
      <div class="reading">
        <h2 class="long">{engraved(view.name)}</h2>
        <div>
          <p class="tally">{view.next === "up" ? "↑ Up" : "↓ Down"}</p>
          <p id="prompt" aria-live="polite">
            {view.refusal ?? prompt}
          </p>
        </div>
        <p class="hint">{`${view.strokes} of ${view.strokesWanted} · step ${view.step} of ${view.steps}`}</p>
      </div>
      {view.diagram && <Fretboard diagram={view.diagram} />}
    </section>
  );
}

export const card = defineCard<GuidedMinuteView>({ drill: "adapt", Live: GuidedMinute });
