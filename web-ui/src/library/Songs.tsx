import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { call, changeSettings, useAttempt } from "../api";
import type { Draft } from "../library";
import type { ReadSheet, SongListed, SongShelves } from "../records.generated";
import type { ViewProps } from "../state";
import { type Imported, importFile } from "./batch";
import { ChordsField } from "./ChordsField";
import { EntryForm } from "./EntryForm";
import { ImportReport } from "./ImportReport";
import { SheetImport } from "./SheetImport";
import { SongEditor } from "./SongEditor";
import { SongList } from "./SongList";
import { type Opened, openSong, type Shelf, saveSong, takeStandWanted } from "./sheets";

/** What takes the place of the list. */
type Task = { chords: Draft } | { song: Opened; fromStand?: boolean } | "import";

const LIBRARY = "library/progression";

async function songOnStand(): Promise<Task> {
  const read = await call<ReadSheet>("GET", "song/sheet");
  const { saved } = await call<SongShelves>("GET", "songs");
  // A song that only shares the name of a saved one must not take its place.
  const isSaved = saved.some(({ name, text }) => name === read.name && text === read.text);
  return { song: { read, ...(isSaved && { replaces: read.name }) }, fromStand: true };
}

async function editing(shelf: Shelf, { name, text, bare }: SongListed): Promise<Task> {
  const saved = shelf === "saved" && { replaces: name };
  return bare
    ? { chords: { name, text, ...saved } }
    : { song: { read: await openSong(shelf, name), ...saved } };
}

async function asSheet({ text, ...naming }: Draft): Promise<Task> {
  const read = await call<ReadSheet>("POST", "sheet/edit", { song: text, transpose: 0 });
  return { song: { ...naming, read: { ...read, name: naming.name } } };
}

export function Songs({ state }: ViewProps): JSX.Element {
  const [task, setTask] = useState<Task>();
  const [batch, setBatch] = useState<{ outcomes: Imported[]; total: number }>();
  const [error, attempt] = useAttempt();
  const begin = (next: Promise<Task | undefined>): void => void attempt(next.then(setTask));
  const close = (): void => begin(Promise.resolve(undefined));
  useEffect(() => {
    if (takeStandWanted()) {
      begin(songOnStand());
    }
  }, []);

  /** Its notes are no longer those of the file. */
  const strikeFromReport = (name: string | undefined): void =>
    setBatch(
      (old) =>
        old && {
          ...old,
          outcomes: old.outcomes.map((one) =>
            one.song && one.song.replaces === name ? { file: one.file } : one,
          ),
        },
    );
  const remove = (name: string): Promise<void> =>
    call("DELETE", LIBRARY, { name }).then(() => strikeFromReport(name));
  const save = async (
    { name, replaces }: Draft,
    song: string,
    fromStand = false,
  ): Promise<void> => {
    await saveSong(name, song, replaces);
    strikeFromReport(replaces);
    if (fromStand || replaces === state.settings["progression.title"]) {
      await changeSettings({ song, "progression.title": name });
    }
    if (fromStand) {
      location.hash = "play";
    }
  };
  const importAll = async (files: File[]): Promise<void> => {
    close();
    setBatch({ outcomes: [], total: files.length });
    for (const file of files) {
      const outcome = await importFile(file);
      setBatch((old) => old && { ...old, outcomes: [...old.outcomes, outcome] });
    }
  };

  const body = (): JSX.Element => {
    const open = (song: Opened): void => setTask({ song });
    if (task === "import") {
      return <SheetImport opened={open} several={importAll} cancel={close} />;
    }
    if (task && "song" in task) {
      return (
        <SongEditor
          opened={task.song}
          save={(draft, song) => save(draft, song, task.fromStand)}
          remove={remove}
          close={close}
        />
      );
    }
    if (task) {
      const { chords } = task;
      return (
        <EntryForm
          draft={chords}
          setDraft={(draft) => (draft ? setTask({ chords: draft }) : close())}
          library={{ save: (draft) => call("PUT", LIBRARY, draft), remove }}
        >
          <ChordsField
            text={chords.text}
            setText={(text) => setTask({ chords: { ...chords, text } })}
          />
          <button id="song-as-sheet" type="button" onClick={() => begin(asSheet(chords))}>
            Add words, transpose or export
          </button>
        </EntryForm>
      );
    }
    if (batch) {
      return <ImportReport {...batch} open={open} close={() => setBatch(undefined)} />;
    }
    return (
      <>
        <div class="pair">
          <button
            id="new-song"
            type="button"
            onClick={() => setTask({ chords: { name: "", text: "" } })}
          >
            Type chords
          </button>
          <button id="import-sheet" type="button" onClick={() => setTask("import")}>
            Import sheet
          </button>
        </div>
        <SongList edit={(shelf, song) => begin(editing(shelf, song))} />
      </>
    );
  };
  return (
    <section id="songs" class="card">
      <h2>My songs</h2>
      {body()}
      <p class="error" role="alert">
        {error}
      </p>
    </section>
  );
}
