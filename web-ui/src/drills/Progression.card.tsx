import type { JSX } from "preact";
import type { ProgressionView } from "../records.generated";
import { dotted, engraved } from "../words";
import { type CardProps, defineCard } from "./card";
import { NowAndNext } from "./NowAndNext";

function Progression({ view }: CardProps<ProgressionView>): JSX.Element {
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

export const card = defineCard<ProgressionView>({
  drill: "progression",
  picker: { title: "Song", order: 20 },
  Live: Progression,
});
