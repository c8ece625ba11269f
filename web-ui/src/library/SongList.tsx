import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { play, useGet } from "../api";
import { type Entry, useRefresh } from "../library";
import type { SongListed, SongShelves } from "../records.generated";
import { EntryList } from "./EntryList";
import { openSong, type Shelf } from "./sheets";

async function start(shelf: Shelf, { name }: Entry): Promise<void> {
  await play({ drill: "progression", song: (await openSong(shelf, name)).song });
}

/** The player's songs and the starters, narrowed by a search. */
export function SongList(props: { edit: (shelf: Shelf, song: SongListed) => void }): JSX.Element {
  const [find, setFind] = useState("");
  const [revision] = useRefresh();
  const shelves = useGet<SongShelves>(`songs?find=${encodeURIComponent(find)}`, revision);
  const { saved = [], starters = [] } = shelves ?? {};
  const list = (shelf: Shelf, songs: SongListed[]): JSX.Element => (
    <EntryList
      entries={songs}
      start={(song) => start(shelf, song)}
      edit={({ name, text }) =>
        props.edit(shelf, { name, text, bare: songs.some((one) => one.name === name && one.bare) })
      }
    />
  );
  return (
    <>
      <input
        id="song-search"
        type="search"
        aria-label="Search songs"
        placeholder="Search titles, words and chords"
        maxLength={100}
        value={find}
        onInput={(event) => setFind(event.currentTarget.value)}
      />
      <div id="saved-songs">{list("saved", saved)}</div>
      {starters.length > 0 && (
        <details id="starter-songs" open={saved.length === 0 || find !== ""}>
          <summary>Starter songs, easiest first</summary>
          {list("starters", starters)}
        </details>
      )}
      {shelves && saved.length + starters.length === 0 && <p class="hint">No song has that.</p>}
    </>
  );
}
