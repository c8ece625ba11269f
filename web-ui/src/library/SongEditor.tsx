import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { useAttempt } from "../api";
import type { Draft } from "../library";
import { dotted, engraved } from "../words";
import { EntryForm } from "./EntryForm";
import { useEditing } from "./editing";
import { Sheet } from "./Sheet";
import { Bars, KeyAndCapo } from "./SongTools";
import { exportChordPro, type Opened } from "./sheets";

interface Props {
  opened: Opened;
  save: (draft: Draft, song: string) => Promise<void>;
  remove: (name: string) => Promise<void>;
  close: () => void;
}

/** A song as text, with a preview that follows it. */
export function SongEditor({ opened, save, remove, close }: Props): JSX.Element {
  const { text, read, error, type, readAs, rework, settled } = useEditing(opened);
  const [draft, setDraft] = useState<Draft>({
    name: opened.read.name,
    text: "",
    ...(opened.replaces !== undefined && { replaces: opened.replaces }),
  });
  const [place, setPlace] = useState<number>();
  const [exportError, attempt] = useAttempt();
  const title = useRef(opened.read.sheet.title);
  useEffect(() => {
    // The name follows a title that is typed in the text.
    const retitled = read.sheet.title !== title.current && read.sheet.title;
    title.current = read.sheet.title;
    setDraft((old) => ({ ...old, name: retitled || old.name }));
  }, [read]);
  const { key, capo, tempo, meter, pattern } = read.sheet;
  return (
    <EntryForm
      draft={draft}
      setDraft={(next) => (next ? setDraft(next) : close())}
      library={{ save: async (named) => save(named, (await settled()).song), remove }}
    >
      {read.notes.length + read.otherReadings.length > 0 && (
        <div id="sheet-notes" class="notice sheet-notes" role="status">
          {read.notes.map((note) => (
            <p key={note}>{note}</p>
          ))}
          {read.otherReadings.map(({ reading, offer }) => (
            <button
              key={reading}
              id={`read-${reading}`}
              type="button"
              onClick={() => readAs(reading)}
            >
              {offer}
            </button>
          ))}
        </div>
      )}
      <div class="field">
        <label for="song-text">Words and chords</label>
        <textarea
          id="song-text"
          rows={6}
          value={text}
          autocapitalize="off"
          spellcheck={false}
          onInput={(event) => type(event.currentTarget.value)}
        />
        <p class="hint">
          [Am] is a chord, [|] a bar line and {"{tempo: 90}"} the tempo. Up to 20,000 letters of
          words.
        </p>
      </div>
      <div id="song-preview" class="preview">
        <p class="hint">
          {dotted(
            "Preview",
            !!key && `Key ${engraved(key)}`,
            !!capo && `Capo ${capo}`,
            !!tempo && `${tempo} bpm`,
            meter ?? false,
            pattern ?? false,
          )}
        </p>
        <Sheet
          song={read.sheet}
          selected={place}
          onTap={(chord) => setPlace(chord.place === place ? undefined : chord.place)}
        />
      </div>
      <p id="song-error" class="error" role="alert">
        {error || exportError}
      </p>
      <Bars read={read} rework={rework} place={place} />
      <KeyAndCapo read={read} rework={rework} />
      <button
        id="song-export"
        type="button"
        onClick={() => attempt(settled().then((song) => exportChordPro(draft.name, song)))}
      >
        Export ChordPro
      </button>
    </EntryForm>
  );
}
