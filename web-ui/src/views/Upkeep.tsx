import "../upkeep/upkeep.css";
import type { JSX } from "preact";
import type { ViewProps } from "../state";
import { Diagnostics, type Report } from "../upkeep/Diagnostics";
import { Phones } from "../upkeep/Phones";
import { Power } from "../upkeep/Power";
import { usePolled } from "../upkeep/polled";
import { Update } from "../upkeep/Update";

export function Upkeep({ state }: ViewProps): JSX.Element {
  const report = usePolled<Report>("diagnostics");
  return (
    <>
      {report?.appliance && <Power />}
      <Phones />
      {report?.appliance && <Update running={report.computer.version} />}
      {report && <Diagnostics state={state} report={report} />}
    </>
  );
}
