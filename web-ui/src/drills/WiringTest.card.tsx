import type { JSX } from "preact";
import { changeSettings, useAttempt } from "../api";
import type { WiringView } from "../records.generated";
import { type CardProps, defineCard } from "./card";

function WiringTest({ view }: CardProps<WiringView>): JSX.Element {
  const [error, attempt] = useAttempt();
  return (
    <div id="wiring-test" class="card">
      <p>
        Only the <strong>{view.lit}</strong> LED should be lit now.
      </p>
      <p role="status">{`Taps: left ${view.leftTaps}, right ${view.rightTaps}`}</p>
      <p class="hint">
        Each stomp should count once, as your foot lands. If not, try another kind of switch. The
        display should show a whole frame.
      </p>
      <button
        id="end-wiring-test"
        type="button"
        onClick={() => attempt(changeSettings({ drill: "chord-check" }))}
      >
        End the test
      </button>
      <p class="error" role="alert">
        {error}
      </p>
    </div>
  );
}

export const card = defineCard<WiringView>({ drill: "wiring", Live: WiringTest });
