import type { JSX } from "preact";
import type { ProgressReport, ProgressSeries } from "../records.generated";
import { engraved } from "../words";
import { duration, Section } from "./Trends";

/** Fewer strums than this say nothing of a chord. */
const ENOUGH = 5;

/** A chord that is clean this often, in percent, needs no special work. */
const SOUND = 80;

/** Whether all the practice is on one date, so that a chart would be a dot. */
export function isOneDay(report: ProgressReport): boolean {
  const all = [
    report.practice,
    report.accuracy,
    report.changes,
    report.timing,
    report.songs,
  ].flat();
  return report.dates.filter((_, day) => all.some(({ values }) => values[day] !== null)).length < 2;
}

const share = ({ name, overall, count }: ProgressSeries): string =>
  `${engraved(name)}, clean in ${Math.round(overall)}% of ${count} strums`;

function findings(report: ProgressReport): string[] {
  const chords = report.accuracy
    .slice(1)
    .filter(({ count }) => count >= ENOUGH)
    .sort((a, b) => b.overall - a.overall);
  const [best] = chords;
  const worst = chords[chords.length - 1];
  const lines: (string | false | undefined)[] = [
    !best && `Strum a chord ${ENOUGH} times or more to see how clean it is.`,
    best && (best !== worst || best.overall >= SOUND) && `Your best chord is ${share(best)}.`,
    worst && worst.overall < SOUND && `Work next on ${share(worst)}.`,
    ...report.changes.map(
      ({ name, overall }) =>
        `${engraved(name)}: ${overall} changes in a minute. Aim for ${10 * Math.floor(overall / 10) + 10} next.`,
    ),
    ...report.songs.map(({ name, overall }) => `${name}: ${overall}% right.`),
  ];
  return lines.filter((line): line is string => Boolean(line));
}

/** Where the player stands, in words, until there is a second day to draw a line to. */
export function FirstDay({ report }: { report: ProgressReport }): JSX.Element {
  return (
    <Section id="first-day" title="Where you stand">
      <p>
        <strong>{duration(report.practice[0]?.overall ?? 0)}</strong> of playing.
      </p>
      {findings(report).map((line) => (
        <p key={line}>{line}</p>
      ))}
      <p class="hint">Charts start with your next day of practice.</p>
    </Section>
  );
}
