import { Fragment, type JSX } from "preact";
import { useState } from "preact/hooks";
import { engraved, stringLabel } from "../words";

const FRETS_SHOWN = 5;
const HIGHEST_FRET = 24;

interface Props {
  /** From string 6: a fret, or "x". */
  frets: string[];
  setFrets: (frets: string[]) => void;
  letters: string[];
  mirrored: boolean;
}

/** A fretboard to tap: a fret takes or loses a finger, and the top row is open or silent. */
export function Neck({ frets, setFrets, letters, mirrored }: Props): JSX.Element {
  const [first, setFirst] = useState(() => {
    const held = frets.map(Number).filter((fret) => fret > 0);
    return Math.max(...held) > FRETS_SHOWN ? Math.min(...held) : 1;
  });
  const columns = mirrored ? [5, 4, 3, 2, 1, 0] : [0, 1, 2, 3, 4, 5];
  const rows = Array.from({ length: FRETS_SHOWN }, (_, row) => first + row).filter(
    (fret) => fret <= HIGHEST_FRET,
  );
  const set = (index: number, fret: string): void =>
    setFrets(frets.map((old, i) => (i === index ? fret : old)));
  // A finger that has scrolled out of sight shows its fret.
  const mark = (fret = "x"): string =>
    fret === "x" ? "×" : fret === "0" ? "○" : rows.includes(Number(fret)) ? "" : fret;
  return (
    <>
      <fieldset class="neck" aria-label="Fretboard">
        <span />
        {columns.map((index) => (
          <button
            key={index}
            type="button"
            class="open"
            aria-label={`${stringLabel(6 - index, letters)}: make it ${frets[index] === "x" ? "open" : "silent"}`}
            onClick={() => set(index, frets[index] === "x" ? "0" : "x")}
          >
            {mark(frets[index])}
          </button>
        ))}
        {rows.map((fret) => (
          <Fragment key={fret}>
            <span class="hint">{fret}</span>
            {columns.map((index) => (
              <button
                key={index}
                type="button"
                class="fret"
                aria-label={`${stringLabel(6 - index, letters)}, fret ${fret}`}
                aria-pressed={frets[index] === `${fret}`}
                onClick={() => set(index, frets[index] === `${fret}` ? "0" : `${fret}`)}
              />
            ))}
          </Fragment>
        ))}
        <span />
        {columns.map((index) => (
          <span key={index} class="hint">
            {engraved(letters[index] ?? "")}
          </span>
        ))}
      </fieldset>
      <div class="pair">
        <button type="button" onClick={() => setFirst(Math.max(1, first - 1))}>
          Lower frets
        </button>
        <button
          type="button"
          onClick={() => setFirst(Math.min(HIGHEST_FRET - FRETS_SHOWN + 1, first + 1))}
        >
          Higher frets
        </button>
      </div>
    </>
  );
}
