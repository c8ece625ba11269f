import "../parts/code.css";
import type { JSX } from "preact";
import { call, useAttempt } from "../api";
import type { PairingOverview } from "../records.generated";
import { usePolled } from "./polled";

export function Phones(): JSX.Element {
  const pairing = usePolled<PairingOverview>("pairing");
  const [error, attempt] = useAttempt();
  return (
    <section id="phones" class="card">
      <h2>Paired phones</h2>
      {pairing?.phones.length === 0 && <p class="hint">None yet.</p>}
      {pairing?.phones.map(({ id, name, current }) => (
        <div class="phone" key={id}>
          <div>
            {name}
            {current && <p class="hint">This one</p>}
          </div>
          <button
            type="button"
            aria-label={`Remove ${name}`}
            onClick={() => attempt(call("DELETE", `pairing/${id}`))}
          >
            Remove
          </button>
        </div>
      ))}
      {pairing?.code && (
        <p role="status" class="code">
          {pairing.code.slice(0, 3)} {pairing.code.slice(3)}
        </p>
      )}
      <button id="invite" type="button" onClick={() => attempt(call("POST", "pairing/invite"))}>
        Get a code for another phone
      </button>
      <p class="error" role="alert">
        {error}
      </p>
    </section>
  );
}
