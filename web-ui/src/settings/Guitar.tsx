import type { JSX } from "preact";
import { useGet } from "../api";
import { Choice, type Option, optionsOf, type SectionProps, Typed } from "./fields";

export function Guitar({ state, catalogue }: SectionProps): JSX.Element {
  const tunings = Object.entries(useGet<Record<string, string>>("tunings") ?? {});
  const capos = optionsOf(catalogue.capo).map(
    ([fret]): Option => [fret, fret === "0" ? "None" : `Fret ${fret}`],
  );
  return (
    <section class="card">
      <h2>Your instrument</h2>
      <Choice
        state={state}
        setting="instrument"
        label="Instrument"
        options={optionsOf(catalogue.instrument)}
      />
      <Choice
        state={state}
        setting="tuning"
        label="Tuning"
        options={tunings.map(([name, pitches]) => [pitches, name])}
      />
      <Typed
        state={state}
        setting="tuning"
        id="strings"
        label="Open strings"
        hint="Thickest first. Edit them for a tuning of your own."
      />
      <Choice
        state={state}
        setting="hand"
        label="You play"
        options={[
          ["right", "Right-handed"],
          ["left", "Left-handed"],
        ]}
        hint="Left-handed mirrors the diagrams. Down is still from the thick strings to the thin."
      />
      <Choice
        state={state}
        setting="chordNames"
        label="Chord names"
        options={[
          ["english", "C D E F G A B"],
          ["german", "C D E F G A H, with B for B flat"],
          ["solfege", "Do Re Mi Fa Sol La Si"],
        ]}
        hint="How names are shown. Type them in English."
      />
      <div class="pair">
        <Choice state={state} setting="capo" label="Capo" options={capos} />
        <Typed state={state} setting="a4" label="Pitch (usually 440)" numeric />
      </div>
    </section>
  );
}
