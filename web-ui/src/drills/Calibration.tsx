import type { JSX } from "preact";
import type { CalibrationView } from "../records.generated";
import { Output } from "../settings/Output";
import type { ViewProps } from "../state";

export function Calibration({ state }: ViewProps): JSX.Element {
  const view = state.view as CalibrationView;
  return (
    <section id="calibration" class="card">
      <h2>Timing: {view.latencyMillis} ms of lag</h2>
      <p role="status" class={view.stage === "failed" ? "error" : ""}>
        {view.sentence}.
      </p>
      {view.done > 0 && <progress aria-label="Clicks" max={view.clicks} value={view.done} />}
      <p class="hint">
        For the truest figure, hold your headphones against the pickup, or run a cable from the
        output to the input. If the pedal cannot hear its click, it asks you to strum along.
      </p>
    </section>
  );
}

export function CalibrationDetails({ state }: ViewProps): JSX.Element {
  return <Output state={state} />;
}
