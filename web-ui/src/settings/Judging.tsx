import type { JSX } from "preact";
import { Choice, type Option, optionsOf, type SectionProps } from "./fields";

const ENGINES: Record<string, string> = {
  learnt: "Learnt (recommended)",
  "paper-phat": "Paper: PHAT-β",
  "paper-lpc": "Paper: LPC",
  "centroid-fisher": "Paper: centroids, Fisher",
  "centroid-svm": "Paper: centroids, SVM",
  "mfcc-fisher": "Paper: MFCC, Fisher",
  "mfcc-svm": "Paper: MFCC, SVM",
};

export function Judging({ state, catalogue }: SectionProps): JSX.Element {
  const engines = (setting: string): Option[] =>
    optionsOf(catalogue[setting]).map(([value, words]) => [value, ENGINES[value] ?? words]);
  return (
    <section class="card">
      <h2>Judging</h2>
      <Choice
        state={state}
        setting="strictness"
        label="Strictness"
        options={optionsOf(catalogue.strictness)}
        hint="Strict wants every string. Relaxed passes a partial strum of the right chord."
      />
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
  );
}
