import type { JSX } from "preact";
import type { CalibrationView } from "../records.generated";
import { Output } from "../settings/Output";
import { type CardProps, defineCard } from "./card";

function Calibration({ view }: CardProps<CalibrationView>): JSX.Element {
  return (
    <section id="calibration" class="card">
      <h2>Your interface's delay: {view.latencyMillis} ms</h2>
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

export const card = defineCard<CalibrationView>({
  drill: "calibrate",
  Live: Calibration,
  Details: Output,
});
