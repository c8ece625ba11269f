import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Choice, type Option, optionsOf, type SectionProps } from "./fields";
import { Taught } from "./Taught";

const ENGINES: Record<string, string> = {
  learnt: "Learnt (recommended)",
  "paper-phat": "Research: whitened spectrum (PHAT-β)",
  "paper-lpc": "Research: linear prediction (LPC)",
  "centroid-fisher": "Research: brightness, simple (Fisher)",
  "centroid-svm": "Research: brightness, flexible (SVM)",
  "mfcc-fisher": "Research: timbre, simple (MFCC, Fisher)",
  "mfcc-svm": "Research: timbre, flexible (MFCC, SVM)",
};

/** What a learner never needs. It starts open when a research engine is in use. */
export function Advanced({ state, catalogue }: SectionProps): JSX.Element {
  const { chordEngine, directionEngine } = state.settings;
  const [changed] = useState(chordEngine !== "learnt" || directionEngine !== "learnt");
  const engines = (setting: string): Option[] =>
    optionsOf(catalogue[setting]).map(([value, words]) => [value, ENGINES[value] ?? words]);
  return (
    <details id="advanced" open={changed}>
      <summary>Advanced</summary>
      <section class="card">
        <h2>How the pedal listens</h2>
        <p class="hint">
          The research methods come from published papers, and are here to compare.
        </p>
        <Choice
          state={state}
          setting="chordEngine"
          label="Chord engine"
          options={engines("chordEngine")}
        />
        <Choice
          state={state}
          setting="directionEngine"
          label="Direction engine"
          options={engines("directionEngine")}
        />
      </section>
      <Taught state={state} />
    </details>
  );
}
