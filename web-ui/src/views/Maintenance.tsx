import "../maintenance/maintenance.css";
import type { JSX } from "preact";
import { Diagnostics } from "../maintenance/Diagnostics";
import { Phones } from "../maintenance/Phones";
import { Power } from "../maintenance/Power";
import { usePolled } from "../maintenance/polled";
import { SelfTest } from "../maintenance/SelfTest";
import { Update } from "../maintenance/Update";
import type { DiagnosticsReport } from "../records.generated";
import type { ViewProps } from "../state";

export function Maintenance({ state }: ViewProps): JSX.Element {
  const report = usePolled<DiagnosticsReport>("diagnostics");
  return (
    <>
      {report?.appliance && <Power />}
      <Phones />
      {report?.appliance && <Update running={report.computer.version} />}
      <SelfTest />
      {report && <Diagnostics state={state} report={report} />}
    </>
  );
}
