import "./Fretboard.css";
import type { JSX } from "preact";
import type { Diagram, Fault } from "../records.generated";
import { engraved, stringLabel } from "../words";

const LEFT = 32;
const TOP = 26;
const STRING_GAP = 22;
const NECK = 128;
const RIGHT = LEFT + 5 * STRING_GAP;

const cross = (x: number, y: number): string => `M${x - 5} ${y - 5}l10 10m0-10l-10 10`;

function describe({ frets, strings, faults }: Diagram): string {
  return frets
    .map((fret, index) => {
      const grip = fret === null ? "not played" : fret === 0 ? "open" : `fret ${fret}`;
      const faulty = faults.some((fault) => fault.string === 6 - index);
      return `${stringLabel(6 - index, strings)} ${grip}${faulty ? " (at fault)" : ""}`;
    })
    .join(", ");
}

/** A chord box. A string at fault gets a band, a "!" and a dashed ring at the fret heard. */
export function Fretboard({ diagram }: { diagram: Diagram }): JSX.Element {
  const { frets, fingers, strings, firstFret, fretCount, faults, mirrored } = diagram;
  const xOf = (index: number): number => LEFT + (mirrored ? 5 - index : index) * STRING_GAP;
  const gap = NECK / fretCount;
  const yOf = (fret: number): number => (fret === 0 ? 12 : TOP + (fret - firstFret + 0.5) * gap);
  const inView = (fret: number): boolean =>
    fret === 0 || (fret >= firstFret && fret < firstFret + fretCount);
  const wires = Array.from(
    { length: fretCount + 1 },
    (_, n) => `M${LEFT} ${TOP + n * gap}H${RIGHT}`,
  );

  const band = ({ string, fret }: Fault): JSX.Element => {
    const x = xOf(6 - string);
    return (
      <g key={string} class="fault" data-string={string}>
        <rect x={x - 11} y="1" width="22" height={TOP + NECK + 22} rx="11" />
        {fret !== undefined && inView(fret) && <circle class="heard" cx={x} cy={yOf(fret)} r="8" />}
        <text x={x} y={TOP + NECK + 39}>
          !
        </text>
      </g>
    );
  };

  const grip = (fret: number | null, index: number): JSX.Element => {
    const x = xOf(index);
    if (fret === null) {
      return <path key={index} class="mark" d={cross(x, yOf(0))} />;
    }
    if (fret === 0) {
      return <circle key={index} class="mark" cx={x} cy={yOf(0)} r="5.5" />;
    }
    // One finger on several strings of a fret is a barre, drawn from the first of them.
    const shared = frets.map((other, i) => other === fret && fingers[i] === fingers[index]);
    const end = xOf(shared.lastIndexOf(true));
    return (
      <g key={index} class="finger">
        {shared.indexOf(true) === index && (
          <rect
            x={Math.min(x, end) - 9.5}
            y={yOf(fret) - 9.5}
            width={Math.abs(end - x) + 19}
            height="19"
            rx="9.5"
          />
        )}
        <text x={x} y={yOf(fret) + 4.5}>
          {fingers[index] || ""}
        </text>
      </g>
    );
  };

  return (
    <svg class="fretboard" viewBox="0 0 156 196" role="img" aria-label={describe(diagram)}>
      {faults.map(band)}
      <path class="wire" d={wires.join("")} />
      {strings.map((name, index) => (
        <g key={index}>
          <path
            class="wire"
            d={`M${xOf(index)} ${TOP}v${NECK}`}
            stroke-width={2.3 - index * 0.28}
          />
          <text x={xOf(index)} y={TOP + NECK + 16}>
            {engraved(name)}
          </text>
        </g>
      ))}
      {firstFret === 1 ? (
        <path class="nut" d={`M${LEFT - 1} ${TOP}H${RIGHT + 1}`} />
      ) : (
        <text class="position" x="11" y={yOf(firstFret) + 4.5}>
          {firstFret}
        </text>
      )}
      {frets.map(grip)}
    </svg>
  );
}
