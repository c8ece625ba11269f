import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { call, useAttempt } from "../api";
import type { SelfTestReport } from "../records.generated";

const GRADES = { pass: "Good", warn: "Warning", fail: "Failed", skip: "Not checked" };

export function SelfTest(): JSX.Element {
  const [report, setReport] = useState<SelfTestReport>();
  const [running, setRunning] = useState(false);
  const [error, attempt] = useAttempt();
  const run = async (): Promise<void> => {
    setRunning(true);
    setReport(undefined);
    await attempt(call<SelfTestReport>("POST", "self-test").then(setReport));
    setRunning(false);
  };
  return (
    <section id="self-test" class="card">
      <h2>Self-test</h2>
      <p>Start it, mute the strings for two seconds, then strum hard.</p>
      <button id="run-self-test" type="button" disabled={running} onClick={run}>
        {running ? "Testing…" : "Run the self-test"}
      </button>
      <p class="error" role="alert">
        {error}
      </p>
      {report && (
        <>
          <dl class="facts-table">
            {report.findings.map(({ name, grade, detail, advice }) => (
              <div key={name}>
                <dt>{name}</dt>
                <dd>
                  <strong>{GRADES[grade]}.</strong> {detail}. {advice}
                </dd>
              </div>
            ))}
          </dl>
          <a
            download="strumcheck-report.txt"
            href={`data:text/plain;charset=utf-8,${encodeURIComponent(report.text)}`}
          >
            Save the report
          </a>
          <p>It holds no password, token or network name.</p>
        </>
      )}
    </section>
  );
}
