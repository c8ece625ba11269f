import "./FreePlay.css";
import type { JSX } from "preact";
import { DirectionMark } from "../parts/Marks";
import type { FreePlayView, Mode } from "../records.generated";
import { Effects } from "../settings/Effects";
import { engraved, spoken, toneInWords, tuningInWords } from "../words";
import { type CardProps, defineCard } from "./card";

const MODES: Mode[] = ["bass", "chords", "melody", "bossa"];

function FreePlay({ view }: CardProps<FreePlayView>): JSX.Element {
  return (
    <section id="free-play" class="card free-play">
      <ul class="modes" aria-label="Playing mode">
        {MODES.map((mode) => (
          <li key={mode} aria-current={mode === view.mode}>
            {spoken(mode)}
          </li>
        ))}
      </ul>
      <div>
        {view.name ? (
          <h2 id="heard">{engraved(view.name)}</h2>
        ) : (
          <p>Play anything: chords, a bass line or a solo.</p>
        )}
        {view.direction && <DirectionMark direction={view.direction} />}
        {view.cents !== undefined && <p>{spoken(tuningInWords(view.cents))}</p>}
        <p id="techniques">{view.techniques.map(spoken).join(" · ")}</p>
        {view.experimental && (
          <p class="hint">Experimental: {view.bowing ? "bowing" : "this"} is often misheard.</p>
        )}
      </div>
      {view.toneDb !== undefined && (
        <label class="hint">
          Tone: {toneInWords(view.toneDb)}
          {view.bowing && ` · ${view.bowing} bowing`}
          <meter min={0} max={40} low={8} high={18} optimum={40} value={view.toneDb} />
        </label>
      )}
    </section>
  );
}

export const card = defineCard<FreePlayView>({
  drill: "free-play",
  picker: { title: "Free play", order: 80 },
  Live: FreePlay,
  Details: Effects,
});
