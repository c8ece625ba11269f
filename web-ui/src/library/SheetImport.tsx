import "./library.css";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { useAttempt } from "../api";
import { type Opened, readFile, readSheet } from "./sheets";

interface Props {
  /** One sheet is looked over before it is saved. */
  opened: (song: Opened) => void;
  several: (files: File[]) => void;
  cancel: () => void;
}

export function SheetImport({ opened, several, cancel }: Props): JSX.Element {
  const [text, setText] = useState("");
  const [error, attempt] = useAttempt();
  const readPasted = async (): Promise<void> => {
    const source = new Blob([text]);
    opened({ read: await readSheet(source), source });
  };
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
        <label for="sheet-file">Or choose one or more text files</label>
        <input
          id="sheet-file"
          type="file"
          multiple
          onChange={({ currentTarget }) => {
            const files = [...(currentTarget.files ?? [])];
            if (files.length > 1) {
              several(files);
            } else if (files[0]) {
              void attempt(readFile(files[0]).then(opened));
            }
          }}
        />
      </div>
      <p class="error" role="alert">
        {error}
      </p>
      <div class="pair">
        <button type="button" onClick={cancel}>
          Cancel
        </button>
        <button id="sheet-read" type="button" class="primary" onClick={() => attempt(readPasted())}>
          Find chords
        </button>
      </div>
    </div>
  );
}
