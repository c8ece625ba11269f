import type { JSX } from "preact";
import type { SheetMark } from "../../library/Sheet";
import type { BarMark, ProgressionTime } from "../../records.generated";

const CHORD_FAULTS = { correct: "", unsure: "", flawed: "chord almost", wrong: "wrong chord" };

function faultsOf({ chord, timing, direction }: BarMark): string {
  if (timing === "missed") {
    return "not played";
  }
  return [CHORD_FAULTS[chord], timing !== "good" && timing, direction === false && "wrong way"]
    .filter(Boolean)
    .join(", ");
}

/** The sheet has room for one sign a bar, so a right chord with another fault is "almost". */
export function signOf(mark: BarMark | null): SheetMark | null {
  return mark && (mark.chord === "correct" && faultsOf(mark) ? "flawed" : mark.chord);
}

/** The latest bar that has its mark, which comes a second after its end. */
export function LastBar({ time }: { time: ProgressionTime }): JSX.Element | null {
  const bar = time.marks[time.bar - 1] ? time.bar - 1 : time.bar - 2;
  const mark = time.marks[bar];
  return mark ? (
    <p id="last-bar">
      Bar {bar + 1}: {faultsOf(mark) || (mark.chord === "unsure" ? "unsure" : "good")}
    </p>
  ) : null;
}

export function BarFaults({ marks }: { marks: (BarMark | null)[] }): JSX.Element | null {
  const faults = marks
    .map((mark, bar) => ({ bar, words: mark && faultsOf(mark) }))
    .filter(({ words }) => words);
  return faults.length === 0 ? null : (
    <section id="bar-faults" class="card">
      <h2>Bars to mend</h2>
      <ul>
        {faults.map(({ bar, words }) => (
          <li key={bar}>
            <strong>Bar {bar + 1}</strong>: {words}
          </li>
        ))}
      </ul>
    </section>
  );
}
