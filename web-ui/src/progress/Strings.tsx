import type { JSX } from "preact";
import type { StringFaults } from "./report";
import { Section } from "./Trends";

const totalOf = (faults: StringFaults): number => faults.muted + faults.extra + faults.wrongFret;

function causes({ muted, extra, wrongFret }: StringFaults): string {
  const counts: [number, string][] = [
    [muted, "muted"],
    [wrongFret, "wrong fret"],
    [extra, "should be silent"],
  ];
  return counts
    .filter(([count]) => count > 0)
    .sort(([a], [b]) => b - a)
    .map(([count, cause]) => `${count} ${cause}`)
    .join(" · ");
}

/** The strings at fault, worst first, named by the tuning in use. */
export function Strings(props: { strings: StringFaults[]; tuning: string }): JSX.Element {
  const notes = props.tuning.split(" ").map((pitch) => pitch.replace(/\d/g, ""));
  const failing = props.strings
    .filter((faults) => totalOf(faults) > 0)
    .sort((a, b) => totalOf(b) - totalOf(a));
  const most = Math.max(...failing.map(totalOf));
  return (
    <Section id="strings" title="Strings that fail most">
      {failing.length === 0 && <p class="hint">No string has been at fault.</p>}
      {failing.map((faults) => (
        <div class="string-faults" key={faults.string}>
          <strong>
            String {faults.string} ({notes[6 - faults.string]})
          </strong>
          <strong>{totalOf(faults)}</strong>
          <div class="share" style={{ width: `${(100 * totalOf(faults)) / most}%` }} />
          <p class="hint">{causes(faults)}</p>
        </div>
      ))}
    </Section>
  );
}
