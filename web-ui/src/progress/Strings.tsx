import type { JSX } from "preact";
import type { ProgressStringFaults } from "../records.generated";
import { stringLabel } from "../words";
import { Section } from "./Trends";

const totalOf = (faults: ProgressStringFaults): number =>
  faults.muted + faults.extra + faults.wrongFret;

/** Commonest first, each with what to do about it. */
function causes({ muted, extra, wrongFret }: ProgressStringFaults): string[] {
  const counts: [number, string][] = [
    [muted, "dead or missed: keep other fingers clear, and strum through it"],
    [wrongFret, "on the wrong fret: check the diagram"],
    [extra, "rang outside the chord's shape: skip it or mute it"],
  ];
  return counts
    .filter(([count]) => count > 0)
    .sort(([a], [b]) => b - a)
    .map(([count, cause]) => `${count} ${cause}`);
}

/** The strings at fault, worst first, named by the tuning in use. */
export function Strings(props: { strings: ProgressStringFaults[]; tuning: string }): JSX.Element {
  const openStrings = props.tuning.split(" ");
  const failing = props.strings
    .filter((faults) => totalOf(faults) > 0)
    .sort((a, b) => totalOf(b) - totalOf(a));
  const most = Math.max(...failing.map(totalOf));
  return (
    <Section id="strings" title="Strings that fail most">
      {failing.length === 0 && <p class="hint">No string has been at fault.</p>}
      {failing.map((faults) => (
        <div class="string-faults" key={faults.string}>
          <strong>{stringLabel(faults.string, openStrings)}</strong>
          <strong>{totalOf(faults)}</strong>
          <div class="share" style={{ width: `${(100 * totalOf(faults)) / most}%` }} />
          {causes(faults).map((cause) => (
            <p class="hint" key={cause}>
              {cause}
            </p>
          ))}
        </div>
      ))}
    </Section>
  );
}
