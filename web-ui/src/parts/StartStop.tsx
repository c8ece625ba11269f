import type { JSX } from "preact";
import { call, useAttempt } from "../api";
import type { ViewProps } from "../state";

/** The right footswitch's tap, for a card so tall that the front panel is out of sight. */
export function StartStop({ state }: ViewProps): JSX.Element {
  const [error, attempt] = useAttempt();
  return (
    <>
      <button
        id="start-stop"
        type="button"
        class="primary"
        onClick={() => void attempt(call("POST", "stomp", { foot: "right", gesture: "tap" }))}
      >
        {state.feet.right.tap}
      </button>
      <p class="error" role="alert">
        {error}
      </p>
    </>
  );
}
