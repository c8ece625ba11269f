import "../parts/Rows.css";
import "./JoinForm.css";
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { call, useAttempt } from "../api";
import type { Nearby, NetworkReport } from "../records.generated";

function detail({ signal, security }: Nearby): string {
  const strength = signal >= 60 ? "Strong" : signal >= 35 ? "Fair" : "Weak";
  return (
    strength +
    (security === "open" ? ", open" : security === "unsupported" ? ", not supported" : "")
  );
}

/** The phone is cut off once the pedal moves, so what to do next is said beforehand. */
export function JoinForm({ report }: { report: NetworkReport }): JSX.Element {
  const passwordField = useRef<HTMLInputElement>(null);
  const [name, setName] = useState("");
  const [password, setPassword] = useState("");
  const [error, attempt] = useAttempt();
  const join = async (event: Event): Promise<void> => {
    event.preventDefault();
    if (await attempt(call("PUT", "network/home", { name, password }))) {
      setPassword("");
    }
  };
  return (
    <form class="join" onSubmit={join}>
      <ul id="nearby" class="rows">
        {report.nearby.map((network) => (
          <li key={network.name}>
            <button
              type="button"
              class="row"
              onClick={() => {
                setName(network.name);
                passwordField.current?.focus();
              }}
            >
              {network.name}
              <small>{detail(network)}</small>
            </button>
          </li>
        ))}
      </ul>
      <div class="field">
        <label for="wifi-name">Network name</label>
        <input
          id="wifi-name"
          value={name}
          required
          autocomplete="off"
          autocapitalize="none"
          spellcheck={false}
          onInput={(event) => setName(event.currentTarget.value)}
        />
      </div>
      <div class="field">
        <label for="wifi-password">Password</label>
        <input
          id="wifi-password"
          type="password"
          ref={passwordField}
          value={password}
          autocomplete="off"
          onInput={(event) => setPassword(event.currentTarget.value)}
        />
        <p class="hint">
          This page will lose the pedal. Put your phone on the same network and open http://
          {report.status.host}, or the address on the pedal's display. If the pedal cannot join,{" "}
          {report.hotspot} comes back and says why.
        </p>
      </div>
      <button id="join" type="submit" class="primary">
        Join
      </button>
      <p class="error" role="alert">
        {error}
      </p>
    </form>
  );
}
