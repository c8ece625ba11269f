import type { JSX } from "preact";
import type { WeakSpotsView } from "../records.generated";
import { dotted, engraved } from "../words";
import { type CardProps, defineCard } from "./card";
import { NowAndNext } from "./NowAndNext";

function SongChanges({ view }: CardProps<WeakSpotsView>): JSX.Element {
  const { spots, index, playing, chord, played, clean, wanted } = view;
  const spot = spots[index];
  return spot && chord ? (
    <NowAndNext
      id="song-changes"
      playing={playing}
      next={chord}
      soundsAs={undefined}
      prompt="This change cost you in the song. Go back and forth."
    >
      <strong>{engraved(`${spot.from} to ${spot.chord}`)}</strong>
      <p>{dotted(`${played} of ${wanted}`, `${clean} clean`)}</p>
    </NowAndNext>
  ) : (
    <section id="song-changes" class="card">
      <h2>That was the last change</h2>
      <p>Tap the right switch to go back to the song.</p>
    </section>
  );
}

export const card = defineCard<WeakSpotsView>({
  drill: "song-changes",
  audible: true,
  Live: SongChanges,
});
