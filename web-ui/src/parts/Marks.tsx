import "./Marks.css";
import type { JSX } from "preact";
import type { Direction, Verdict } from "../records.generated";
import { Icon, TICK, WARNING } from "./Icon";

const QUESTION = "M8 8c0-6 9-5 8 0-.5 3-4 3-4 7M12 20v.1";

/** The same words as on the OLED. */
const VERDICTS: Record<Verdict, [string, string]> = {
  correct: ["Good", TICK],
  flawed: ["Almost", WARNING],
  wrong: ["Wrong", "M5 5l14 14M19 5 5 19"],
  unsure: ["Unsure", QUESTION],
};

const DIRECTIONS: Record<Direction, [string, string]> = {
  down: ["Down stroke", "M12 3v18m-7-7 7 7 7-7"],
  up: ["Up stroke", "M12 21V3m-7 7 7-7 7 7"],
  unsure: ["Down or up?", "M12 3v18m-4-4 4 4 4-4M8 7l4-4 4 4"],
};

export function VerdictMark({ verdict }: { verdict: Verdict }): JSX.Element {
  const [word, icon] = VERDICTS[verdict];
  return (
    <p class="verdict">
      <Icon path={icon} />
      {word}
    </p>
  );
}

export function DirectionMark({ direction }: { direction: Direction }): JSX.Element {
  const [word, icon] = DIRECTIONS[direction];
  return (
    <p class="direction">
      <Icon path={icon} />
      {word}
    </p>
  );
}
