import "../parts/Rows.css";
import type { JSX } from "preact";
import { describe, useReport } from "../network/report";
import type { ViewProps } from "../state";

/** The views that have no tab of their own. */
export function Shortcuts({ state }: ViewProps): JSX.Element {
  const network = useReport();
  const views = [
    ...(network ? [["network", "Wi-Fi", describe(network.status)]] : []),
    ["input", "Input and level", state.input.description],
    ["recording", "Check a recording", "Upload a take and see every stroke and note"],
    ["start", "First steps", "Plug in, tune and play a chord"],
    ["pedal", "This pedal", "Power, phones, updates and diagnostics"],
  ];
  return (
    <ul class="rows">
      {views.map(([id, title, detail]) => (
        <li key={id}>
          <button
            id={`open-${id}`}
            type="button"
            class="row"
            onClick={() => location.assign(`#${id}`)}
          >
            {title} ›<small>{detail}</small>
          </button>
        </li>
      ))}
    </ul>
  );
}
