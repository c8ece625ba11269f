import "./StringCheck.css";
import type { JSX } from "preact";
import { Fretboard } from "../parts/Fretboard";
import type { StringCheckView, StringMark } from "../records.generated";
import { engraved, stringLabel } from "../words";
import { type CardProps, defineCard } from "./card";

const WORDS: Record<StringMark["kind"], string> = {
  waiting: "",
  ringing: "rings",
  dead: "dead",
  buzzing: "buzz?",
  "wrong-fret": "fret",
};

function prompt({ diagram, due, advice }: StringCheckView): string {
  if (!diagram) {
    return "No fingering is known for this chord in this tuning.";
  }
  if (advice) {
    return engraved(`${advice.finding}: ${advice.remedy}`);
  }
  return due === undefined
    ? "✓ Every string rings. Tap right to strum it."
    : `Hold the shape and pick the ${stringLabel(due, diagram.strings)}`;
}

function StringCheck({ view }: CardProps<StringCheckView>): JSX.Element {
  return (
    <section id="string-check" class="card string-check">
      <div>
        <h2>{engraved(view.name)}</h2>
        <p aria-live="polite">{prompt(view)}</p>
      </div>
      {view.diagram && <Fretboard diagram={view.diagram} />}
      <ol aria-label="Strings">
        {view.marks.map(({ string, kind, fret }) => (
          <li key={string} data-kind={kind} aria-current={string === view.due}>
            <b>{string}</b>
            {WORDS[kind]} {fret}
          </li>
        ))}
      </ol>
    </section>
  );
}

export const card = defineCard<StringCheckView>({
  drill: "string-check",
  audible: true,
  Live: StringCheck,
});
