import type { JSX } from "preact";
import type { WeakSpotsSpot, WeakSpotsView } from "../records.generated";
import { dotted, engraved, stringLabel } from "../words";
import { type CardProps, defineCard } from "./card";
import { Flaws } from "./Flaws";
import { NowAndNext } from "./NowAndNext";

const nameOf = ({ from, chord }: WeakSpotsSpot): string =>
  engraved(from ? `${from} to ${chord}` : chord);

function recordOf({ missed, tries, string, habit }: WeakSpotsSpot, openStrings: string[]): string {
  const label = string && stringLabel(string, openStrings);
  if (habit) {
    return `passes, but the ${label} slipped in ${missed} of ${tries}`;
  }
  return `${missed} of ${tries} missed${label ? `. Check the ${label}` : ""}`;
}

function WeakSpots({ state, view }: CardProps<WeakSpotsView>): JSX.Element {
  const { spots, index, playing, chord, played, clean, wanted } = view;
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
  const { capo, tuning = "" } = state.settings;
  const task = spot.from ? "Change back and forth." : `Strum it ${wanted} times.`;
  const care = spot.string
    ? ` Mind the ${stringLabel(spot.string, tuning.split(" "))} in ${engraved(spot.chord)}.`
    : "";
  return (
    <NowAndNext
      id="weak-spots"
      playing={playing}
      next={chord}
      soundsAs={undefined}
      prompt={task + care}
    >
      <strong>{nameOf(spot)}</strong>
      <p>{dotted(`${played} of ${wanted}`, `${clean} clean`)}</p>
      {capo !== "0" && <p class="hint">Capo {capo}</p>}
    </NowAndNext>
  );
}

function WeakSpotsDetails({ state, view }: CardProps<WeakSpotsView>): JSX.Element | null {
  const { spots, index, chord, played, clean, flaws } = view;
  const openStrings = (state.settings.tuning ?? "").split(" ");
  return spots.length === 0 ? null : (
    <>
      {chord && <Flaws played={played} clean={clean} flaws={flaws} />}
      <section id="spots" class="card">
        <h2>Missed most of late</h2>
        <ol>
          {spots.map((spot, place) => (
            <li key={nameOf(spot)} aria-current={place === index}>
              <strong>{nameOf(spot)}</strong>
              {place === index && " (now)"}: {recordOf(spot, openStrings)}
            </li>
          ))}
        </ol>
      </section>
    </>
  );
}

export const card = defineCard<WeakSpotsView>({
  drill: "weak-spots",
  audible: true,
  picker: { title: "Weak spots", order: 40 },
  Live: WeakSpots,
  Details: WeakSpotsDetails,
});
