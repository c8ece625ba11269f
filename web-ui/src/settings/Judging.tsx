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

const STRICTNESSES: Option[] = [
  ["teacher", "Teacher (recommended)"],
  ["strict", "Strict"],
  ["relaxed", "Relaxed"],
];

const STRICTNESS_HINTS: Record<string, string> = {
  teacher:
    "Passes the right chord unless a string inside the strum is dead. A missed outer string, or a chord note in the bass, gets a tip once it is a habit.",
  strict: "Every string counts: each one in the shape must ring, and no other.",
  relaxed: "For rhythm playing: a partial strum of the right chord passes.",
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
        options={STRICTNESSES}
        hint={STRICTNESS_HINTS[state.settings.strictness ?? ""] ?? ""}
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
