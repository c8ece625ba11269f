import type { JSX } from "preact";
import type { ChangeCountFlaw } from "../records.generated";
import { engraved } from "../words";

export function FlawText({ flaw }: { flaw: ChangeCountFlaw }): JSX.Element {
  return (
    <>
      <strong>{`${engraved(flaw.chord)}, ${flaw.times === 1 ? "once" : `${flaw.times} times`}.`}</strong>{" "}
      {engraved(flaw.sentence)}
    </>
  );
}

/** How many of the chords that counted were clean, and why the others were not. */
export function Flaws(props: {
  played: number;
  clean: number;
  flaws: ChangeCountFlaw[];
}): JSX.Element {
  const { played, clean, flaws } = props;
  return (
    <section id="flaws" class="card">
      <h2>{played === 0 ? "Nothing counted yet" : `${clean} of ${played} clean`}</h2>
      {flaws.map((flaw) => (
        <p key={flaw.chord + flaw.sentence}>
          <FlawText flaw={flaw} />
        </p>
      ))}
      <p class="hint">The right chord counts, clean or not.</p>
    </section>
  );
}
