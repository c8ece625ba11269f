import { call, send } from "../api";
import { saveAs } from "../download";
import type { Reading, ReadSheet, SongShelves } from "../records.generated";

export type Shelf = keyof SongShelves;

/** A song on its way into the editor. */
export interface Opened {
  read: ReadSheet;
  /** What it was imported from, so that it can be read another way. */
  source?: Blob;
  /** The name that it is saved under, if it is. */
  replaces?: string;
}

/** One byte over the pedal's limit is enough for it to say so. */
const MOST_BYTES_SENT = 100_001;
const LONGEST_NAME = 60;

export async function readSheet(source: Blob, readings: Reading[] = []): Promise<ReadSheet> {
  const query = readings.map((reading) => `reading=${reading}`).join("&");
  const reply = await send("POST", `sheet?${query}`, source.slice(0, MOST_BYTES_SENT));
  return reply.json();
}

/** Cut between letters, so that the ending fits too. */
export function fitted(name: string, ending = ""): string {
  return name.slice(0, LONGEST_NAME - ending.length).replace(/[\ud800-\udbff]$/u, "") + ending;
}

/** A sheet without a title takes its file's name. */
export async function readFile(file: File): Promise<Opened> {
  const read = await readSheet(file);
  const name = read.name || fitted(file.name.replace(/(?<=.)\.\w+$/, ""));
  return { read: { ...read, name }, source: file };
}

export function openSong(shelf: Shelf, name: string): Promise<ReadSheet> {
  return call("GET", `songs/${shelf}?name=${encodeURIComponent(name)}`);
}

export function saveSong(name: string, song: string, replaces?: string): Promise<unknown> {
  return call("PUT", "library/progression", { name, song, replaces });
}

export function exportChordPro(name: string, { chordPro }: ReadSheet): void {
  const title = name && `{title: ${name.replace(/\{/g, "(").replace(/\}/g, ")")}}\n`;
  const text = title + chordPro.replace(/^\{title:.*\n/m, "");
  // Any text type would make some browsers add .txt to the name.
  saveAs(new Blob([text], { type: "application/octet-stream" }), `${name || "song"}.cho`);
}

let standWanted = false;

/** Goes to the Learn tab, which then opens the song that is being played. */
export function editSongOnStand(): void {
  standWanted = true;
  location.hash = "learn";
}

/** True once after each `editSongOnStand`. */
export function takeStandWanted(): boolean {
  const wanted = standWanted;
  standWanted = false;
  return wanted;
}
