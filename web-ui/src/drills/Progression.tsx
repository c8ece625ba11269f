import type { JSX } from "preact";
import type { ViewProps } from "../state";
import { engraved } from "../words";
import type { ChordCheckView } from "./ChordCheck";
import { WrittenChord } from "./WrittenChord";

interface ProgressionView {
  title: string;
  chord: ChordCheckView;
  soundsAs?: string;
  capo: number;
  step: number;
  steps: number;
  coming: string[];
  rounds: number;
}

export function Progression({ state }: ViewProps): JSX.Element {
  const view = state.view as ProgressionView;
  return (
    <WrittenChord
      id="progression"
      chord={view.chord}
      soundsAs={view.soundsAs}
      prompt="A clean strum moves on."
    >
      <p class="coming">Then {engraved(view.coming.join(" "))}</p>
      <p class="hint">
        {[
          `${view.step} of ${view.steps}`,
          view.capo > 0 && `Capo ${view.capo}`,
          view.rounds > 0 && `Round ${view.rounds + 1}`,
        ]
          .filter(Boolean)
          .join(" · ")}
      </p>
      <a href="#learn" title="Choose another song or lesson">
        {view.title}
      </a>
    </WrittenChord>
  );
}
