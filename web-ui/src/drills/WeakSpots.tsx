import type { JSX } from "preact";
import type { ViewProps } from "../state";
import { engraved } from "../words";
import type { ChordCheckView } from "./ChordCheck";
import { WrittenChord } from "./WrittenChord";

interface Spot {
  from?: string;
  chord: string;
  missed: number;
  tries: number;
  string?: number;
}

interface WeakSpotsView {
  spots: Spot[];
  index: number;
  chord?: ChordCheckView;
  clean: number;
  wanted: number;
}

const nameOf = ({ from, chord }: Spot): string => engraved(from ? `${from} to ${chord}` : chord);

export function WeakSpots({ state }: ViewProps): JSX.Element {
  const { spots, index, chord, clean, wanted } = state.view as WeakSpotsView;
  const spot = spots[index];
  if (!spot || !chord) {
    return (
      <section id="weak-spots" class="card">
        <h2>{spots.length === 0 ? "No weak spots just now" : "That was the last one"}</h2>
        <p>
          {spots.length === 0
            ? "Play some chords or a song. Whatever you keep missing will be waiting here."
            : "Tap the right switch to go round again."}
        </p>
      </section>
    );
  }
  return (
    <WrittenChord id="weak-spots" chord={chord} soundsAs={undefined} prompt="Strum it cleanly.">
      <strong>{nameOf(spot)}</strong>
      <p class="hint">
        {clean} of {wanted} clean
      </p>
      {state.settings.capo !== "0" && <p class="hint">Capo {state.settings.capo}</p>}
      {spot.string && <p class="hint">Mind string {spot.string}</p>}
    </WrittenChord>
  );
}

export function WeakSpotsDetails({ state }: ViewProps): JSX.Element | null {
  const { spots, index } = state.view as WeakSpotsView;
  return spots.length === 0 ? null : (
    <section class="card">
      <h2>Missed most of late</h2>
      <ol>
        {spots.map((spot, place) => (
          <li key={nameOf(spot)} aria-current={place === index}>
            <strong>{nameOf(spot)}</strong>: {spot.missed} of {spot.tries} missed
            {place === index && " (now)"}
          </li>
        ))}
      </ol>
    </section>
  );
}
