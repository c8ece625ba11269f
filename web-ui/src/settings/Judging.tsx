import type { JSX } from "preact";
import type { ViewProps } from "../state";
import { Choice, type Option } from "./fields";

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

export function Judging({ state }: ViewProps): JSX.Element {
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
    </section>
  );
}
