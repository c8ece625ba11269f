import "./ChordCheck.css";
import "./NowAndNext.css";
import type { ComponentChildren, JSX } from "preact";
import { Fretboard } from "../parts/Fretboard";
import type { ChordCheckView } from "../records.generated";
import { engraved } from "../words";
import { Remark } from "./Remark";

interface Props {
  id: string;
  playing: ChordCheckView | undefined;
  next: ChordCheckView;
  soundsAs: string | undefined;
  prompt: string;
  children: ComponentChildren;
}

function Name({ id, when, name }: { id: string; when: string; name: string }): JSX.Element {
  const size = ["", "", "", "middling", "long", "long"][name.length] ?? "longest";
  return (
    <h2 class="chord-name">
      <span class="hint">{when}</span>{" "}
      <span id={id} class={size}>
        {engraved(name)}
      </span>
    </h2>
  );
}

/** A try at the next chord that missed it is not called by its name. */
function nameInHand(playing: ChordCheckView | undefined, next: ChordCheckView): string {
  switch (next.verdict) {
    case undefined:
      return playing?.name ?? "–";
    case "wrong":
      return next.heard ?? "?";
    case "unsure":
      return "?";
    default:
      return next.name;
  }
}

/** The chord in hand with its verdict, beside the next one with its diagram. */
export function NowAndNext({ id, playing, next, soundsAs, prompt, children }: Props): JSX.Element {
  const struck = next.verdict ? next : playing;
  return (
    <section id={id} class="card chord-check now-and-next" data-verdict={struck?.verdict}>
      <div class="reading">
        <Name id="now" when="Now" name={nameInHand(playing, next)} />
        <Remark struck={struck} prompt={prompt} />
        <div class="standing">{children}</div>
      </div>
      <div class="next">
        <Name id="next" when="Next" name={next.name} />
        {next.diagram ? (
          <Fretboard diagram={next.diagram} />
        ) : (
          <p class="hint">No fingering is known for this chord in this tuning.</p>
        )}
        {soundsAs && <p class="hint sounds-as">sounds as {engraved(soundsAs)}</p>}
      </div>
    </section>
  );
}
