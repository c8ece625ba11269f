import type { JSX } from "preact";
import type { ProgressionView } from "../records.generated";
import type { ViewProps } from "../state";
import { dotted, engraved } from "../words";
import { NowAndNext } from "./NowAndNext";

export function Progression({ state }: ViewProps): JSX.Element {
  const view = state.view as ProgressionView;
  return (
    <NowAndNext
      id="progression"
      playing={view.playing}
      next={view.chord}
      soundsAs={view.soundsAs}
      prompt="Strum each chord as often as you like. The pedal follows you."
    >
      <p class="coming">Then {engraved(view.coming.join(" "))}</p>
      <p class="hint">
        {dotted(
          `${view.step}/${view.steps}`,
          view.capo > 0 && `Capo ${view.capo}`,
          view.rounds > 0 && `Round ${view.rounds + 1}`,
        )}
      </p>
      <a href="#learn" title="Choose another song or lesson">
        {view.title}
      </a>
    </NowAndNext>
  );
}
