import "./Sheet.css";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { useGet } from "../api";
import type { Song, SongChord, SongLine, State } from "../records.generated";
import { engraved } from "../words";

/** What was made of a chord. It is shown by a sign as well as by colour. */
export type SheetMark = "correct" | "flawed" | "wrong" | "unsure";

type Marks = readonly (SheetMark | null | undefined)[];

interface Props {
  song: Song;
  /** The place to mark and keep in sight. With both, it is that step within that bar. From 0. */
  current?: { step?: number | undefined; bar?: number | undefined } | undefined;
  /** By step. */
  marks?: Marks | undefined;
  /** By bar, for playing in time. */
  barMarks?: Marks | undefined;
  /** Makes each chord a button. */
  onTap?: ((chord: SongChord) => void) | undefined;
  /** The `place` of a chord to show as pressed. */
  selected?: number | undefined;
}

const SIGNS: Record<SheetMark, string> = { correct: "✓", flawed: "~", wrong: "✗", unsure: "?" };

/** The song on the stand, fetched again whenever it changes. */
export function useCurrentSong(state: Pick<State, "songRevision">): Song | undefined {
  return useGet<Song>("song", state.songRevision);
}

function isCurrent(chord: SongChord, current: Props["current"]): boolean {
  const { step, bar } = current ?? {};
  return (
    (step ?? bar) !== undefined &&
    (step ?? chord.step) === chord.step &&
    (bar ?? chord.bar) === chord.bar
  );
}

function Chord({ chord, sheet }: { chord: SongChord; sheet: Props }): JSX.Element {
  const { onTap } = sheet;
  const mark = sheet.barMarks?.[chord.bar] ?? sheet.marks?.[chord.step];
  const shared = {
    class: "sheet-chord",
    "data-mark": mark ?? undefined,
    "aria-current": isCurrent(chord, sheet.current) || undefined,
  };
  const name = (
    <>
      {engraved(chord.name)}
      {mark && <small title={mark}>{SIGNS[mark]}</small>}
    </>
  );
  return onTap ? (
    <button
      type="button"
      {...shared}
      aria-pressed={sheet.selected === chord.place}
      onClick={() => onTap(chord)}
    >
      {name}
    </button>
  ) : (
    <b {...shared}>{name}</b>
  );
}

/** Each word is a box of its own, so that a long line wraps between words. */
function Line({ line, sheet }: { line: SongLine; sheet: Props }): JSX.Element {
  const words: JSX.Element[][] = [];
  let withinWord = false;
  for (const { chord, lyric } of line.pieces) {
    for (const [index, text] of lyric.split(/(?<= )/).entries()) {
      const over = index === 0 ? chord : undefined;
      if (!withinWord) {
        words.push([]);
      }
      words.at(-1)?.push(
        <span class={line.barred && over?.startsBar ? "sheet-piece sheet-bar" : "sheet-piece"}>
          {over && <Chord chord={over} sheet={sheet} />}
          <span class="sheet-lyric">{text}</span>
        </span>,
      );
      withinWord = /\S$/.test(text);
    }
  }
  const sung = line.pieces.some(({ lyric }) => lyric.trim());
  return (
    <p class={sung ? "sheet-line sung" : "sheet-line"}>
      {words.map((word, index) => (
        <span key={index} class="sheet-word">
          {word}
        </span>
      ))}
    </p>
  );
}

/** A song's words and chords. Give `.sheet` a height, and it scrolls to the current place. */
export function Sheet(props: Props): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const line = box.current?.querySelector<HTMLElement>("[aria-current]");
    if (box.current && line) {
      // High up, because the player reads ahead.
      box.current.scrollTo({ top: line.offsetTop - box.current.clientHeight / 4 });
    }
  }, [props.current?.step, props.current?.bar, props.song]);
  return (
    <div class="sheet" ref={box}>
      {props.song.sections.map(({ name, lines }, index) => (
        <section key={index}>
          {name && <h3>{name}</h3>}
          {lines.map((line, row) => (
            <Line key={row} line={line} sheet={props} />
          ))}
        </section>
      ))}
    </div>
  );
}
