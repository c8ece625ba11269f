import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { play, useGet } from "../api";
import { type Draft, useLibrary } from "../library";
import type { ViewProps } from "../state";
import { engraved } from "../words";
import { EntryForm } from "./EntryForm";
import { EntryList } from "./EntryList";
import { Neck } from "./Neck";

function SoundsAs({ shape }: { shape: string }): JSX.Element {
  const name = useGet<{ soundsAs: string }>(`shape?frets=${shape}`)?.soundsAs;
  return (
    <p id="sounds-as" role="status">
      {name ? `Sounds as ${engraved(name)}` : "These notes have no common chord name."}
    </p>
  );
}

export function Shapes({ state }: ViewProps): JSX.Element {
  const library = useLibrary("shape");
  const [draft, setDraft] = useState<Draft>();
  return (
    <section id="shapes" class="card">
      <h2>My shapes</h2>
      {draft ? (
        <EntryForm draft={draft} setDraft={setDraft} library={library}>
          <p class="hint">Tap a fret to place a finger. Tap above a string to silence it.</p>
          <Neck
            frets={draft.text.split(draft.text.includes("-") ? "-" : "")}
            setFrets={(frets) => setDraft({ ...draft, text: frets.join("-") })}
            letters={(state.settings.tuning ?? "").replace(/\d/g, "").split(" ")}
            mirrored={state.settings.hand === "left"}
          />
          {/\d/.test(draft.text) && <SoundsAs shape={draft.text} />}
        </EntryForm>
      ) : (
        <>
          <EntryList
            entries={library.entries}
            start={({ text }) => play({ target: text, drill: "chord-check" })}
            edit={setDraft}
          />
          <button
            id="new-shape"
            type="button"
            onClick={() => setDraft({ name: "", text: "000000" })}
          >
            Draw a shape
          </button>
        </>
      )}
    </section>
  );
}
