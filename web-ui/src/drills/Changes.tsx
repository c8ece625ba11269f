import type { JSX } from "preact";
import { Typed } from "../settings/fields";
import type { ViewProps } from "../state";
import { engraved } from "../words";
import type { ChordCheckView } from "./ChordCheck";
import { WrittenChord } from "./WrittenChord";

interface ChangesView {
  first: string;
  second: string;
  chord: ChordCheckView;
  soundsAs?: string;
  phase: "ready" | "running" | "done";
  secondsLeft: number;
  changes: number;
  best: number;
}

export function Changes({ state }: ViewProps): JSX.Element {
  const view = state.view as ChangesView;
  const pair = engraved(`${view.first} and ${view.second}`);
  const best = view.best > 0 ? `Best ${view.best}` : "No best yet";
  const tally = (
    <p>
      <strong class="tally">{view.changes}</strong> {view.changes === 1 ? "change" : "changes"}
    </p>
  );
  if (view.phase === "done") {
    return (
      <section id="changes" class="card" role="status">
        <h2>{pair} in a minute</h2>
        {tally}
        <p>{view.changes > view.best ? "✓ A new personal best" : best}</p>
      </section>
    );
  }
  const prompt =
    view.phase === "ready" ? "A clean strum starts the minute." : "One strum, then change.";
  return (
    <WrittenChord id="changes" chord={view.chord} soundsAs={view.soundsAs} prompt={prompt}>
      {tally}
      <p class="coming">{view.secondsLeft} s left</p>
      <p class="hint">{`${pair} · ${best}`}</p>
    </WrittenChord>
  );
}

export function ChangesDetails({ state }: ViewProps): JSX.Element {
  return (
    <section class="card">
      <Typed
        state={state}
        setting="changes"
        label="Your own two chords"
        hint="Names or shapes, such as G Cadd9."
      />
    </section>
  );
}
