import type { JSX } from "preact";
import { type Entry, useLibrary } from "../library";
import { engraved } from "../words";

const COMMON = ["C", "G", "D", "A", "E", "F", "Am", "Em", "Dm", "Bm"];

/** A shape goes into a progression with its frets, under a label of one short word. */
function stepOf({ name, text }: Entry): string {
  return `${name.replace(/[\s,|=–-]+/g, "_").slice(0, 16)}=${text}`;
}

export function ChordsField({
  text,
  setText,
}: {
  text: string;
  setText: (text: string) => void;
}): JSX.Element {
  const shapes = useLibrary("shape").entries;
  const chips = [
    ...COMMON.map((name) => ({ name: engraved(name), step: name })),
    ...shapes.map((shape) => ({ name: shape.name, step: stepOf(shape) })),
  ];
  return (
    <>
      <div class="field">
        <label for="song-chords">Chords, as you finger them</label>
        <textarea
          id="song-chords"
          rows={3}
          value={text}
          placeholder="C G Am F"
          autocapitalize="off"
          spellcheck={false}
          required
          onInput={(event) => setText(event.currentTarget.value)}
        />
        <p class="hint">Type them, or tap to add. Start with “capo 2” if the song needs one.</p>
      </div>
      <fieldset class="chips" aria-label="Add a chord">
        {chips.map(({ name, step }) => (
          <button key={step} type="button" onClick={() => setText(`${text} ${step}`.trim())}>
            {name}
          </button>
        ))}
        <button type="button" onClick={() => setText(text.replace(/\s*\S+\s*$/, ""))}>
          Remove last
        </button>
      </fieldset>
    </>
  );
}
