import type { ComponentChildren, JSX } from "preact";
import type { ViewProps } from "../state";
import { Choice, type Option, Typed } from "./fields";

const LEVELS = Array.from({ length: 21 }, (_, step): Option => [`${-3 * step}`, `${-3 * step} dB`]);

/** The level and latency of what the pedal plays. */
export function Output(props: ViewProps & { children?: ComponentChildren }): JSX.Element {
  return (
    <section id="output" class="card">
      <div class="pair">
        <Choice state={props.state} setting="output.level" label="Volume" options={LEVELS} />
        <Typed state={props.state} setting="output.latency" label="Delay in ms" />
      </div>
      {props.children}
    </section>
  );
}
