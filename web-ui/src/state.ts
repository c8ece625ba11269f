/** The pedal's JSON, as docs/api.md describes it. A drill's own view is typed beside its card. */

export type Led = "green" | "amber" | "red" | "down" | "up";
export type Foot = "left" | "right";
export type Direction = "down" | "up" | "unsure";
export type Verdict = "correct" | "flawed" | "wrong" | "unsure";

export interface Fault {
  string: number;
  kind: "muted" | "extra" | "wrong-fret";
  fret?: number;
}

/** One string to mend, and how. */
export interface Advice {
  finding: string;
  remedy: string;
}

/** Lists run from string 6 to string 1. */
export interface Diagram {
  shape: string;
  frets: (number | null)[];
  fingers: number[];
  strings: string[];
  firstFret: number;
  fretCount: number;
  faults: Fault[];
  mirrored: boolean;
}

export interface Sweep {
  noteCount: number;
  notesPerSecond?: number;
  evenness?: number;
  strings: number[];
}

export interface Input {
  status: "waiting" | "ended" | "no-signal" | "listening" | "clipping";
  demo: boolean;
  description: string;
  channels: number;
  levelDb: number;
}

export interface FootLabel {
  tap: string;
  hold: string;
}

export interface State {
  drill: string;
  view: unknown;
  input: Input;
  feet: Record<Foot, FootLabel>;
  panel: { leds: Led[]; oled: string };
  settings: Record<string, string>;
  restores: number;
  power: "running" | "saving" | "halting" | "halting-unsaved";
  problems: Record<string, string>;
}

export interface ViewProps {
  state: State;
}
