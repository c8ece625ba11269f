import "./StrokeFacts.css";
import type { JSX } from "preact";
import type { Sweep } from "../records.generated";
import { dotted } from "../words";

/** Six strings in 50 ms sound as one, and in 200 ms each can be heard by itself. */
const QUICK_NOTES_A_SECOND = 100;
const SLOW_NOTES_A_SECOND = 25;
const EVEN = 0.5;
const SURE = 0.8;

function pace(notesPerSecond: number): string {
  if (notesPerSecond >= QUICK_NOTES_A_SECOND) {
    return "A quick strum";
  }
  return notesPerSecond > SLOW_NOTES_A_SECOND ? "An easy strum" : "A slow strum";
}

/** How the hand crossed the strings. What could not be measured is left out. */
export function StrokeFacts(props: {
  sweep: Sweep | undefined;
  confidence: number | undefined;
}): JSX.Element {
  const { notesPerSecond, evenness, strings = [] } = props.sweep ?? {};
  return (
    <p id="stroke-facts" class="hint">
      {dotted(
        notesPerSecond !== undefined && pace(notesPerSecond),
        strings.length > 0 && `strings ${strings.join(" ")}`,
        evenness !== undefined && (evenness >= EVEN ? "even" : "uneven"),
        props.confidence !== undefined &&
          (props.confidence >= SURE ? "direction clear" : "direction hard to hear"),
      )}
    </p>
  );
}
