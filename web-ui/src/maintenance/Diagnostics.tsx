import type { JSX } from "preact";
import { useGet } from "../api";
import type { DiagnosticsReport, InputDevice } from "../records.generated";
import type { ViewProps } from "../state";

const UNKNOWN = "Not reported";

function supply({ underVoltage, powerDips }: DiagnosticsReport["computer"]): string {
  if (underVoltage === undefined) {
    return UNKNOWN;
  }
  const now = underVoltage ? "Too low now" : "Good";
  return powerDips > 0 ? `${now}; dips since starting: ${powerDips}` : now;
}

export function Diagnostics({
  state,
  report,
}: ViewProps & { report: DiagnosticsReport }): JSX.Element {
  const { computer, input } = report;
  const inputs = useGet<InputDevice[]>("inputs", input.message) ?? [];
  const part = (name: string): string =>
    report.hardware ? (state.problems[name] ?? "No fault") : "Not in use";
  const minutes = Math.floor(computer.uptimeSeconds / 60);
  const facts = [
    ["Strumcheck", computer.version],
    ["Java", computer.java],
    ["System", computer.system],
    ["Board", computer.model ?? UNKNOWN],
    ["Running for", `${Math.floor(minutes / 60)} h ${minutes % 60} min`],
    ["Interfaces", inputs.map(({ name }) => name).join(", ") || "None"],
    ["Input", input.message],
    ["Format", input.sampleRate ? `${input.sampleRate} Hz, channel ${input.channel}` : "None"],
    ["Lost samples", input.lostSamples.toLocaleString()],
    ["Pins", part("gpio")],
    ["Display", part("display")],
    [
      "Load",
      computer.load === undefined
        ? UNKNOWN
        : `${computer.load.toFixed(2)} on ${computer.cores} cores`,
    ],
    ["Temperature", computer.celsius === undefined ? UNKNOWN : `${computer.celsius.toFixed(0)} °C`],
    ["Supply", supply(computer)],
    ["Heap in use", `${computer.heapMegabytes} MB`],
    ["Disk free", `${computer.freeMegabytes.toLocaleString()} MB`],
  ];
  return (
    <section id="diagnostics" class="card">
      <h2>Diagnostics</h2>
      <dl class="facts-table">
        {facts.map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
