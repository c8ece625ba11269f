import "./library.css";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { send, useAttempt } from "../api";
import type { Entry } from "../library";

export interface Sheet extends Entry {
  notes: string[];
}

/** One byte over the pedal's limit is enough for it to say so. */
const MOST_BYTES_SENT = 100_001;

export function SheetImport({ done }: { done: (sheet: Sheet | undefined) => void }): JSX.Element {
  const [text, setText] = useState("");
  const [error, attempt] = useAttempt();
  const read = (sheet: Blob, fileName = ""): void =>
    void attempt(
      send("POST", "sheet", sheet.slice(0, MOST_BYTES_SENT))
        .then((reply) => reply.json())
        .then((found: Sheet) =>
          done({ ...found, name: (found.name || fileName.replace(/\.\w+$/, "")).slice(0, 60) }),
        ),
    );
  return (
    <div class="entry-form">
      <div class="field">
        <label for="sheet-text">Paste a song sheet</label>
        <textarea
          id="sheet-text"
          rows={7}
          value={text}
          placeholder="ChordPro, or chords over lyrics"
          spellcheck={false}
          onInput={(event) => setText(event.currentTarget.value)}
        />
      </div>
      <div class="field">
        <label for="sheet-file">Or choose a text file</label>
        <input
          id="sheet-file"
          type="file"
          onChange={(event) => {
            const file = event.currentTarget.files?.[0];
            if (file) {
              read(file, file.name);
            }
          }}
        />
      </div>
      <p class="error" role="alert">
        {error}
      </p>
      <div class="pair">
        <button type="button" onClick={() => done(undefined)}>
          Cancel
        </button>
        <button
          id="sheet-read"
          type="button"
          class="primary"
          onClick={() => read(new Blob([text]))}
        >
          Find chords
        </button>
      </div>
    </div>
  );
}
