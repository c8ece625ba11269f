import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { changeSettings, useAttempt, useGet } from "../api";
import { type Entry, useLibrary } from "../library";
import { Choice, type Option, Typed } from "../settings/fields";
import type { ViewProps } from "../state";
import { type Pattern, readPattern, STROKES, withNextStroke, writePattern } from "./pattern";

/** What each time signature starts from. */
const PLAIN: Record<string, string> = {
  "4/4": "D-D-D-D-",
  "3/4": "D-D-D-",
  "2/4": "D-D-",
  "6/8": "D--D--",
  "12/8": "D--D--D--D--",
};

export function PatternEditor({ state }: ViewProps): JSX.Element {
  const text = state.settings["strum.pattern"] ?? "";
  const pattern = readPattern(text);
  const [error, attempt] = useAttempt();
  const [name, setName] = useState("");
  const builtIn = useGet<Entry[]>("patterns") ?? [];
  const library = useLibrary("pattern");
  const own = library.entries;
  const saved = own.find((entry) => entry.text === text);
  const options = [...own, ...builtIn].map((entry): Option => [entry.text, entry.name]);
  const use = (next: string): void => void attempt(changeSettings({ "strum.pattern": next }));
  const edit = (next: Pattern): void => use(writePattern(next));
  const save = async (event: Event): Promise<void> => {
    event.preventDefault();
    if (await attempt(library.save({ name, text }))) {
      setName("");
    }
  };
  return (
    <section id="pattern-editor" class="card">
      <Choice state={state} setting="strum.pattern" label="Pattern" options={options} />
      {pattern.bars.map((strokes, bar) => (
        <div key={bar} class="slots" data-slots={strokes.length}>
          {strokes.map((stroke, slot) => (
            <button
              key={slot}
              type="button"
              aria-label={`Bar ${bar + 1}, slot ${slot + 1}: ${STROKES[stroke][1]}`}
              onClick={() => edit(withNextStroke(pattern, bar, slot))}
            >
              {STROKES[stroke][0]}
            </button>
          ))}
        </div>
      ))}
      <div class="slots" data-slots={6}>
        {Object.entries(PLAIN).map(([meter, bar]) => (
          <button
            key={meter}
            type="button"
            class="word"
            aria-pressed={meter === pattern.meter}
            onClick={() => meter !== pattern.meter && use(`${meter} ${bar}`)}
          >
            {meter}
          </button>
        ))}
        <button
          type="button"
          class="word"
          aria-pressed={pattern.swung}
          onClick={() => edit({ ...pattern, swung: !pattern.swung })}
        >
          Swing
        </button>
      </div>
      <Typed
        state={state}
        setting="strum.pattern"
        id="pattern-text"
        label="Or type it"
        hint="D down, U up, X muted, - rest, | between bars."
      />
      {saved ? (
        <button
          id="delete-pattern"
          type="button"
          onClick={() => void attempt(library.remove(saved.name))}
        >
          Delete “{saved.name}”
        </button>
      ) : (
        <form class="pair" onSubmit={(event) => void save(event)}>
          <input
            id="pattern-name"
            aria-label="A name for this pattern"
            placeholder="Name"
            value={name}
            onInput={(event) => setName(event.currentTarget.value)}
          />
          <button id="save-pattern" type="submit">
            Save
          </button>
        </form>
      )}
      <p class="error" role="alert">
        {error}
      </p>
    </section>
  );
}
