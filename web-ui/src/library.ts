import { useEffect, useState } from "preact/hooks";
import { call, useGet } from "./api";
import type { LibraryEntry } from "./records.generated";

export type Kind = LibraryEntry["kind"];

export type Entry = Pick<LibraryEntry, "name" | "text">;

/** An entry being edited. `replaces` names the saved one that it came from. */
export interface Draft extends Entry {
  replaces?: string;
}

interface Library {
  entries: Entry[];
  save: (draft: Draft) => Promise<void>;
  remove: (name: string) => Promise<void>;
}

/** What another phone saves should appear while the player is still looking. */
const REFRESH_MS = 3000;

/** A count that goes up now and then, and whenever the function is called. */
export function useRefresh(): [number, () => void] {
  const [revision, setRevision] = useState(0);
  const refresh = (): void => setRevision((count) => count + 1);
  useEffect(() => {
    const timer = setInterval(refresh, REFRESH_MS);
    return () => clearInterval(timer);
  }, []);
  return [revision, refresh];
}

export function useLibrary(kind: Kind): Library {
  const [revision, refresh] = useRefresh();
  const path = `library/${kind}`;
  return {
    entries: useGet<Entry[]>(path, revision) ?? [],
    save: (draft) => call("PUT", path, draft).then(refresh),
    remove: (name) => call("DELETE", path, { name }).then(refresh),
  };
}

/** A progression's text as a song sheet would show it, without the frets of labelled shapes. */
export function chordsOf(text: string): string {
  return text.replace(/=\S+/g, "").replace(/^capo:(\d+)/, "Capo $1:");
}
