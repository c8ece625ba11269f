import type { Direction, Verdict } from "./records.generated";

/** An event, as docs/command-line.md describes it. It has no record to be generated from. */
export interface Heard {
  type: "stroke" | "note" | "mode";
  time: number;
  end?: number;
  mode?: string;
  direction?: Direction;
  chord?: string;
  frets?: string;
  verdict?: Verdict;
  sentence?: string;
  techniques?: string[];
  midi?: number;
  cents?: number;
  bendCents?: number;
  toneDb?: number;
}
