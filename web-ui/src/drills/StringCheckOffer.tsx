import type { JSX } from "preact";
import { call, useAttempt } from "../api";

/** The way from a chord that keeps coming out amber to its strings, one at a time. */
export function StringCheckOffer(): JSX.Element {
  const [error, attempt] = useAttempt();
  return (
    <>
      <button
        id="check-strings"
        type="button"
        class="primary"
        onClick={() => attempt(call("POST", "drill/strings", {}))}
      >
        Check each string
      </button>
      <p class="error" role="alert">
        {error}
      </p>
    </>
  );
}
