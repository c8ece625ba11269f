import { useEffect, useRef, useState } from "preact/hooks";
import { call, useAttempt } from "../api";
import type { Reading, ReadSheet } from "../records.generated";
import { type Opened, readSheet } from "./sheets";

/** A pause in typing, after which the preview follows. */
const PAUSE_MS = 400;

export type Rework = Record<string, string | number>;

interface Editing {
  text: string;
  /** The last version that could be read. */
  read: ReadSheet;
  error: string;
  type: (text: string) => void;
  readAs: (reading: Reading) => void;
  rework: (change: Rework) => void;
  /** The song with all that was typed and tapped so far. Rejects if that cannot be read. */
  settled: () => Promise<ReadSheet>;
}

/** The pedal writes English names, so a B that it wrote must not be guessed at again. */
function readingsOf({ text }: ReadSheet): Reading[] {
  return /[ /]B(?!b)/.test(` ${text}`) ? ["b-natural"] : [];
}

/** A song's text and its preview, kept in step. Changes go to the pedal one after another. */
export function useEditing(opened: Opened): Editing {
  const [text, setText] = useState(opened.read.chordPro);
  const [read, setRead] = useState(opened.read);
  const [error, attempt] = useAttempt();
  const work = useRef({
    latest: Promise.resolve(opened.read),
    imported: opened.source,
    typed: undefined as Blob | undefined,
    unread: false,
    readings: opened.source ? [] : readingsOf(opened.read),
    timer: undefined as number | undefined,
  }).current;
  useEffect(() => () => clearTimeout(work.timer), []);

  const show = (next: Promise<ReadSheet>, rewritten: boolean): void => {
    work.latest = next;
    const wanted = (): boolean => work.latest === next && !work.unread;
    void attempt(
      next.then((found) => {
        if (wanted()) {
          setRead(found);
          if (rewritten) {
            setText(found.chordPro);
          }
        }
      }),
    );
  };
  const settled = (): Promise<ReadSheet> => {
    clearTimeout(work.timer);
    if (work.unread && work.typed) {
      work.unread = false;
      show(readSheet(work.typed, work.readings), false);
    }
    return work.latest;
  };
  return {
    text,
    read,
    error,
    settled,
    type(typed) {
      if (!work.typed) {
        work.readings = readingsOf(read);
      }
      Object.assign(work, { imported: undefined, typed: new Blob([typed]), unread: true });
      setText(typed);
      clearTimeout(work.timer);
      work.timer = setTimeout(settled, PAUSE_MS);
    },
    readAs(reading) {
      // Only the answer in force is ever opposed, and the pedal takes the last of two.
      work.readings = [...work.readings, reading];
      const source = work.imported ?? work.typed;
      if (source) {
        work.unread = false;
        show(readSheet(source, work.readings), source === work.imported);
      }
    },
    rework(change) {
      const before = settled();
      const next = before.then(({ song }) =>
        call<ReadSheet>("POST", "sheet/edit", { song, ...change }),
      );
      show(next, true);
      next.then(
        () => work.unread || Object.assign(work, { imported: undefined, typed: undefined }),
        // A change that was refused leaves the song as it was.
        () => work.latest === next && Object.assign(work, { latest: before }),
      );
    },
  };
}
