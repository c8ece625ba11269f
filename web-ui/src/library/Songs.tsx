import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { play } from "../api";
import { type Draft, type Entry, useLibrary } from "../library";
import { EntryForm } from "./EntryForm";
import { EntryList } from "./EntryList";
import { type Sheet, SheetImport } from "./SheetImport";

const COMMON = ["C", "G", "D", "A", "E", "F", "Am", "Em", "Dm", "Bm"];

/** A shape goes into a progression with its frets, under a label of one short word. */
function stepOf({ name, text }: Entry): string {
  return `${name.replace(/[\s,|=–-]+/g, "_").slice(0, 16)}=${text}`;
}

function ChordsField({
  text,
  setText,
}: {
  text: string;
  setText: (text: string) => void;
}): JSX.Element {
  const shapes = useLibrary("shape").entries;
  const chips = [
    ...COMMON.map((name) => ({ name, step: name })),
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

export function Songs(): JSX.Element {
  const library = useLibrary("progression");
  const [draft, setDraft] = useState<Draft>();
  const [importing, setImporting] = useState(false);
  const [notes, setNotes] = useState<string[]>([]);
  const edit = (next: Draft | undefined, remarks: string[] = []): void => {
    setImporting(false);
    setNotes(remarks);
    setDraft(next);
  };
  const imported = (sheet: Sheet | undefined): void =>
    edit(sheet && { name: sheet.name, text: sheet.text }, sheet?.notes);
  return (
    <section id="songs" class="card">
      <h2>My songs</h2>
      {importing && <SheetImport done={imported} />}
      {draft && (
        <EntryForm draft={draft} setDraft={setDraft} library={library}>
          {notes.length > 0 && (
            <div id="sheet-notes" class="notice" role="status">
              {notes.map((note) => (
                <p key={note}>{note}</p>
              ))}
            </div>
          )}
          <ChordsField text={draft.text} setText={(text) => setDraft({ ...draft, text })} />
        </EntryForm>
      )}
      {!importing && !draft && (
        <>
          <EntryList
            entries={library.entries}
            start={({ name, text }) =>
              play({ drill: "progression", progression: text, "progression.title": name })
            }
            edit={edit}
          />
          <div class="pair">
            <button id="new-song" type="button" onClick={() => edit({ name: "", text: "" })}>
              Type chords
            </button>
            <button id="import-sheet" type="button" onClick={() => setImporting(true)}>
              Import sheet
            </button>
          </div>
        </>
      )}
    </section>
  );
}
