import type { JSX } from "preact";
import { call, useAttempt } from "../api";
import { hearOnPhone } from "../example";

/** Plays the drill's chord, pattern or bars. */
export function HearIt(): JSX.Element {
  const [error, attempt] = useAttempt();
  return (
    <div>
      <div class="pair">
        <button id="hear-phone" type="button" onClick={() => attempt(hearOnPhone())}>
          Hear it here
        </button>
        <button
          id="hear-pedal"
          type="button"
          onClick={() => attempt(call("POST", "drill/hear", {}))}
        >
          On the pedal
        </button>
      </div>
      <p class="error" role="alert">
        {error}
      </p>
    </div>
  );
}
