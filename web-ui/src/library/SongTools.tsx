import type { JSX } from "preact";
import type { ReadSheet } from "../records.generated";
import type { Rework } from "./editing";

const HIGHEST_CAPO = 12;

const BAR_EDITS = [
  ["longer", "A bar longer"],
  ["shorter", "A bar shorter"],
  ["join", "Share the bar before"],
  ["split", "Start a bar"],
] as const;

interface Props {
  read: ReadSheet;
  rework: (change: Rework) => void;
}

export function KeyAndCapo({ read, rework }: Props): JSX.Element {
  const capo = read.sheet.capo ?? 0;
  const { easiestCapo } = read;
  return (
    <>
      <div class="pair">
        <button id="song-lower" type="button" onClick={() => rework({ transpose: -1 })}>
          Transpose −1
        </button>
        <button id="song-higher" type="button" onClick={() => rework({ transpose: 1 })}>
          Transpose +1
        </button>
      </div>
      <div class="field">
        <label for="song-capo">Same key, other shapes</label>
        <select
          id="song-capo"
          value={capo}
          onChange={({ currentTarget }) => rework({ capo: currentTarget.value })}
        >
          {Array.from({ length: HIGHEST_CAPO + 1 }, (_, fret) => (
            <option key={fret} value={fret}>
              {fret === 0 ? "No capo" : `Capo ${fret}`}
              {fret === easiestCapo && " (easiest)"}
            </option>
          ))}
        </select>
      </div>
      {easiestCapo !== capo && (
        <button id="song-easiest" type="button" onClick={() => rework({ capo: easiestCapo })}>
          Easier shapes with {easiestCapo === 0 ? "no capo" : `capo ${easiestCapo}`}
        </button>
      )}
    </>
  );
}

/** @param place the chord that was tapped */
export function Bars({ read, rework, place }: Props & { place: number | undefined }): JSX.Element {
  const { barsGiven } = read.sheet;
  return (
    <>
      <p id="song-bars" class="hint">
        {!barsGiven && "Where the sheet gives no bars, each chord gets one bar. "}
        Tap a chord to change its bars.
      </p>
      {place !== undefined && (
        <div class="pair">
          {BAR_EDITS.map(([bars, label]) => (
            <button
              key={bars}
              id={`bars-${bars}`}
              type="button"
              onClick={() => rework({ bars, place })}
            >
              {label}
            </button>
          ))}
        </div>
      )}
      {!barsGiven && (
        <button id="bars-confirm" type="button" onClick={() => rework({ bars: "confirm" })}>
          The bars are right
        </button>
      )}
    </>
  );
}
