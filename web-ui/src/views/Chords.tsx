import "./Chords.css";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { play, useAttempt, useGet } from "../api";
import { Shapes } from "../library/Shapes";
import { Fretboard } from "../parts/Fretboard";
import type { Diagram } from "../records.generated";
import type { ViewProps } from "../state";
import { engraved } from "../words";

interface Library {
  roots: string[];
  qualities: string[];
}

/** Qualities come commonest first; the rest wait behind "More". */
const COMMON_QUALITIES = 7;

function practise(target: string): Promise<void> {
  return play({ target, drill: "chord-check" });
}

function TypedTarget(): JSX.Element {
  const [text, setText] = useState("");
  const [error, attempt] = useAttempt();
  return (
    <form
      class="card"
      onSubmit={(event) => {
        event.preventDefault();
        void attempt(practise(text));
      }}
    >
      <div class="field">
        <label for="typed-target">Type a name or a shape</label>
        <div class="typed">
          <input
            id="typed-target"
            value={text}
            onInput={(event) => setText(event.currentTarget.value)}
            placeholder="F#m7 or x32010"
            autocomplete="off"
            autocapitalize="off"
            spellcheck={false}
            required
            aria-invalid={error !== ""}
            aria-describedby="typed-error"
          />
          <button type="submit" class="primary">
            Practise
          </button>
        </div>
        <p id="typed-error" class="error" role="alert">
          {error}
        </p>
      </div>
    </form>
  );
}

export function Chords({ state }: ViewProps): JSX.Element {
  const library = useGet<Library>("chords");
  const [root, setRoot] = useState("C");
  const [quality, setQuality] = useState("");
  const [all, setAll] = useState(false);
  const [error, attempt] = useAttempt();
  const name = root + quality;
  const { tuning, capo } = state.settings;
  const voicings = useGet<Diagram[]>(
    `voicings?chord=${encodeURIComponent(name)}`,
    `${tuning} ${capo}`,
  );
  return (
    <>
      <TypedTarget />
      <Shapes state={state} />
      <section class="card">
        <h2>Pick a chord</h2>
        <fieldset class="keys roots" aria-label="Root">
          {library?.roots.map((each) => (
            <button
              key={each}
              type="button"
              aria-pressed={each === root}
              onClick={() => setRoot(each)}
            >
              {engraved(each)}
            </button>
          ))}
        </fieldset>
        <fieldset class="keys" aria-label="Kind of chord">
          {library?.qualities.slice(0, all ? undefined : COMMON_QUALITIES).map((each) => (
            <button
              key={each}
              type="button"
              aria-pressed={each === quality}
              onClick={() => setQuality(each)}
            >
              {each === "m" ? "minor" : engraved(each) || "major"}
            </button>
          ))}
          <button type="button" aria-expanded={all} onClick={() => setAll(!all)}>
            {all ? "Fewer" : "More…"}
          </button>
        </fieldset>
        <button id="practise" type="button" class="primary" onClick={() => attempt(practise(name))}>
          Practise {engraved(name)}, any shape
        </button>
        <p class="error" role="alert">
          {error}
        </p>
        <p class="hint">
          {voicings?.length === 0
            ? "No fingering is known in this tuning."
            : "Or tap a shape to practise just that one."}
        </p>
        <div class="voicings">
          {voicings?.map((diagram) => (
            <button
              key={diagram.shape}
              type="button"
              onClick={() => attempt(practise(diagram.shape))}
            >
              <Fretboard diagram={diagram} />
            </button>
          ))}
        </div>
      </section>
    </>
  );
}
