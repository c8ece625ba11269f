import type { JSX } from "preact";
import { call, useAttempt } from "../api";
import { Country } from "../network/Country";
import { JoinForm } from "../network/JoinForm";
import { useReport } from "../network/report";
import { Whereabouts } from "../network/Whereabouts";

export function Network(): JSX.Element | null {
  const report = useReport();
  const [error, attempt] = useAttempt();
  if (!report) {
    return null;
  }
  const onHotspot = report.status.mode === "hotspot";
  return (
    <>
      <section class="card">
        <h2>Wi-Fi</h2>
        <Whereabouts status={report.status} />
        {onHotspot && (
          <p class="hint">
            Everything works on the hotspot. To stay, tell your phone to use it without internet,
            and open the address in your browser.
          </p>
        )}
        <Country saved={report.country} />
      </section>
      <section id="home" class="card">
        <h2>Home network</h2>
        <JoinForm report={report} />
        {report.waiting && (
          <p class="notice" role="status">
            {report.playing ? "Waiting until you stop playing…" : "The pedal is about to change…"}
          </p>
        )}
        <div class="pair">
          <button type="button" onClick={() => attempt(call("POST", "network/scan", {}))}>
            Look again
          </button>
          {report.home && (
            <button type="button" onClick={() => attempt(call("DELETE", "network/home"))}>
              Forget {report.home}
            </button>
          )}
        </div>
        {onHotspot && <p class="hint">Looking again closes the hotspot for a few seconds.</p>}
        <p class="error" role="alert">
          {error}
        </p>
      </section>
    </>
  );
}
