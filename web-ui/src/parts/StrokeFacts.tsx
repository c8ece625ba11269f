import "./StrokeFacts.css";
import type { JSX } from "preact";
import type { Sweep } from "../records.generated";

const percent = (share: number | undefined): string | undefined =>
  share === undefined ? undefined : `${Math.round(100 * share)}%`;

function Fact(props: { name: string; value: string | undefined; wide?: boolean }): JSX.Element {
  return (
    <div class={props.wide ? "wide" : ""}>
      <dt class="hint">{props.name}</dt>
      <dd>{props.value || "–"}</dd>
    </div>
  );
}

/** How the hand crossed the strings. A dash stands for what could not be measured. */
export function StrokeFacts(props: {
  sweep: Sweep | undefined;
  confidence: number | undefined;
}): JSX.Element {
  const { sweep, confidence } = props;
  return (
    <dl id="stroke-facts" class="card stroke-facts">
      <Fact name="Notes" value={sweep?.noteCount ? String(sweep.noteCount) : undefined} />
      <Fact name="Notes a second" value={sweep?.notesPerSecond?.toFixed(0)} />
      <Fact name="Evenness" value={percent(sweep?.evenness)} />
      <Fact name="Strings" value={sweep?.strings.join(" ")} />
      <Fact name="Direction confidence" value={percent(confidence)} wide />
    </dl>
  );
}
