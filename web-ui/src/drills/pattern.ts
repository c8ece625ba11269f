/** Each stroke's sign and name. */
export const STROKES = {
  D: ["↓", "down"],
  U: ["↑", "up"],
  X: ["×", "muted"],
  "-": ["·", "rest"],
} as const;

export type Stroke = keyof typeof STROKES;

export interface Pattern {
  meter: string;
  bars: Stroke[][];
  swung: boolean;
}

/** Splits a pattern as the pedal writes it: "4/4 D-DU-UDU swung". */
export function readPattern(text: string): Pattern {
  const [meter = "", bars = "", feel] = text.split(" ");
  return { meter, bars: bars.split("|").map((bar) => [...bar] as Stroke[]), swung: !!feel };
}

export function writePattern({ meter, bars, swung }: Pattern): string {
  return `${meter} ${bars.map((bar) => bar.join("")).join("|")}${swung ? " swung" : ""}`;
}

/** Steps a slot on. From a rest it first offers the way that the hand is moving anyway. */
export function withNextStroke(pattern: Pattern, bar: number, slot: number): Pattern {
  const order: Stroke[] = slot % 2 === 0 ? ["-", "D", "U", "X"] : ["-", "U", "D", "X"];
  const next = (stroke: Stroke): Stroke => order[order.indexOf(stroke) + 1] ?? "-";
  const bars = pattern.bars.map((strokes, b) =>
    strokes.map((stroke, s) => (b === bar && s === slot ? next(stroke) : stroke)),
  );
  return { ...pattern, bars };
}
