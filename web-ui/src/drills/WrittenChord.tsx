import "./ChordCheck.css";
import type { ComponentChildren, JSX } from "preact";
import { Fretboard } from "../parts/Fretboard";
import { VerdictMark } from "../parts/Marks";
import { engraved } from "../words";
import type { ChordCheckView } from "./ChordCheck";

interface Props {
  id: string;
  chord: ChordCheckView;
  soundsAs: string | undefined;
  prompt: string;
  children: ComponentChildren;
}

/** The chord that a progression is waiting for, named as it is fingered. */
export function WrittenChord({ id, chord, soundsAs, prompt, children }: Props): JSX.Element {
  return (
    <section id={id} class="card chord-check" data-verdict={chord.verdict}>
      <div class="reading">
        <div>
          <h2 class={chord.name.length > 4 ? "long" : ""}>{engraved(chord.name)}</h2>
          {soundsAs && <p class="hint">sounds as {engraved(soundsAs)}</p>}
        </div>
        <div aria-live="polite">
          {chord.verdict && <VerdictMark verdict={chord.verdict} />}
          <p>{chord.sentence ?? prompt}</p>
        </div>
        <div>{children}</div>
      </div>
      {chord.diagram ? (
        <Fretboard diagram={chord.diagram} />
      ) : (
        <p class="hint">No fingering is known for this chord in this tuning.</p>
      )}
    </section>
  );
}
