import "./ChordCheck.css";
import type { JSX } from "preact";
import { Fretboard } from "../parts/Fretboard";
import type { TeachingView } from "../records.generated";
import { engraved } from "../words";
import { type CardProps, defineCard } from "./card";

function Teaching({ view }: CardProps<TeachingView>): JSX.Element {
  const done = view.complete
    ? "All learnt. Hold Menu, then choose Done teaching."
    : "Kept. Tap Next: the takes count once every step has them.";
  const prompt = view.takes < view.takesWanted ? "Strum it as drawn and let it ring." : done;
  return (
    <section id="teaching" class="card chord-check">
      <div class="reading">
        <h2 class="long">Teach {engraved(view.name)}</h2>
        <div aria-live="polite">
          <p>
            <strong>
              {view.mistake
                ? `Mistake ${view.step - 1} of ${view.steps - 1}: ${view.mistake}`
                : "The right shape"}
            </strong>
          </p>
          <p id="prompt">{view.refusal ?? prompt}</p>
        </div>
        <p class="hint">
          {`${view.takes} of ${view.takesWanted} takes`}
          {view.recording && " · keeping the audio"}
        </p>
      </div>
      {view.diagram && <Fretboard diagram={view.diagram} />}
    </section>
  );
}

export const card = defineCard<TeachingView>({ drill: "teach", Live: Teaching });
