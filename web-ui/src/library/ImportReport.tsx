import type { JSX } from "preact";
import type { Imported } from "./batch";
import type { Opened } from "./sheets";

interface Props {
  outcomes: Imported[];
  total: number;
  open: (song: Opened) => void;
  close: () => void;
}

/** How many files were saved, and each one that needs a look. */
export function ImportReport({ outcomes, total, open, close }: Props): JSX.Element {
  const saved = outcomes.filter(({ error }) => !error).length;
  return (
    <div id="import-report" class="entry-form">
      <p role="status">
        Saved {saved} of {total} songs{outcomes.length < total ? " so far…" : "."}
      </p>
      {outcomes.map(
        ({ file, song, error }, index) =>
          (error || !!song?.read.notes.length) && (
            <div key={index} class="notice sheet-notes">
              <strong>{song?.read.name ?? `${file} was not saved`}</strong>
              {(song?.read.notes ?? [error]).map((note) => (
                <p key={note}>{note}</p>
              ))}
              {song && (
                <button type="button" onClick={() => open(song)}>
                  Look it over
                </button>
              )}
            </div>
          ),
      )}
      <button id="import-done" type="button" disabled={outcomes.length < total} onClick={close}>
        Done
      </button>
    </div>
  );
}
