import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { call, useAttempt } from "../api";
import type { ViewProps } from "../state";

export function Power(): JSX.Element {
  const [asked, setAsked] = useState(false);
  const [error, attempt] = useAttempt();
  return (
    <section id="power" class="card">
      <h2>Power</h2>
      {asked ? (
        <>
          <p>To start the pedal again, unplug it and plug it back in.</p>
          <div class="pair">
            <button type="button" onClick={() => setAsked(false)}>
              Cancel
            </button>
            <button
              id="shut-down-now"
              type="button"
              class="primary"
              onClick={() => attempt(call("POST", "shutdown"))}
            >
              Shut down now
            </button>
          </div>
        </>
      ) : (
        <button id="shut-down" type="button" onClick={() => setAsked(true)}>
          Shut down…
        </button>
      )}
      <p class="error" role="alert">
        {error}
      </p>
    </section>
  );
}

/** Takes the whole page, and stays when the pedal has gone. */
export function Farewell({ state }: ViewProps): JSX.Element {
  return (
    <section id="farewell" class="card" role="status">
      <h2>Shutting down</h2>
      {state.power === "saving" ? (
        <p>Saving. Leave the power on.</p>
      ) : (
        <>
          <p>{state.power === "halting" ? "All is saved." : "Not all could be saved."}</p>
          <p>
            <strong>Safe to unplug in 20 seconds</strong>, once the Pi’s green light stays off.
          </p>
        </>
      )}
    </section>
  );
}
