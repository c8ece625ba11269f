import { call } from "../api";
import type { SongShelves } from "../records.generated";
import { fitted, type Opened, readFile, saveSong } from "./sheets";

/** What became of one of several files. */
export interface Imported {
  file: string;
  song?: Opened;
  error?: string;
}

/** Never the name of a song that is there already, which is left as it is. */
async function freeName(name: string): Promise<string> {
  const { saved } = await call<SongShelves>("GET", "songs");
  let free = name;
  for (let copy = 2; saved.some((song) => song.name === free); copy++) {
    free = fitted(name, ` (${copy})`);
  }
  return free;
}

/** Reads and saves a file. A refusal is its outcome, so that the files after it still get a turn. */
export async function importFile(file: File): Promise<Imported> {
  try {
    const { read } = await readFile(file);
    const name = await freeName(read.name.replace(/\s+/g, " ").trim());
    await saveSong(name, read.song);
    return { file: file.name, song: { read: { ...read, name }, source: file, replaces: name } };
  } catch (refusal) {
    return { file: file.name, error: refusal instanceof Error ? refusal.message : `${refusal}` };
  }
}
