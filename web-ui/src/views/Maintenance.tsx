import "../maintenance/maintenance.css";
import type { JSX } from "preact";
import { Diagnostics, type Report } from "../maintenance/Diagnostics";
import { Phones } from "../maintenance/Phones";
import { Power } from "../maintenance/Power";
import { usePolled } from "../maintenance/polled";
import { Update } from "../maintenance/Update";
import type { ViewProps } from "../state";

export function Maintenance({ state }: ViewProps): JSX.Element {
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
