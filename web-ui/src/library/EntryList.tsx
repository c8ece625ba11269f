import "../parts/Rows.css";
import type { JSX } from "preact";
import { useAttempt } from "../api";
import { chordsOf, type Draft, type Entry } from "../library";
import { engraved } from "../words";

interface Props {
  entries: Entry[];
  start: (entry: Entry) => Promise<void>;
  edit: (draft: Draft) => void;
}

/** Saved entries: a tap practises one. */
export function EntryList({ entries, start, edit }: Props): JSX.Element {
  const [error, attempt] = useAttempt();
  return (
    <>
      <ul class="rows">
        {entries.map((entry) => (
          <li key={entry.name}>
            <button type="button" class="row" onClick={() => attempt(start(entry))}>
              {entry.name}
              <small>{engraved(chordsOf(entry.text))}</small>
            </button>
            <button
              type="button"
              aria-label={`Edit ${entry.name}`}
              onClick={() => edit({ name: entry.name, text: entry.text, replaces: entry.name })}
            >
              Edit
            </button>
          </li>
        ))}
      </ul>
      <p class="error" role="alert">
        {error}
      </p>
    </>
  );
}
