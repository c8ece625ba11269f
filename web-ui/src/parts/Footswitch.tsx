import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { call, useAttempt } from "../api";
import type { FeetLabel } from "../records.generated";
import type { Foot } from "../state";
import { engraved } from "../words";

/** As long as a hold on the real switch. */
const HOLD_MS = 600;

/** Press briefly to tap, or long to hold. The hold has a button too, for keyboards. */
export function Footswitch({ foot, label }: { foot: Foot; label: FeetLabel }): JSX.Element {
  const [error, attempt] = useAttempt();
  const timer = useRef<number | undefined>(undefined);
  const held = useRef(false);
  const stomp = (gesture: string): void => void attempt(call("POST", "stomp", { foot, gesture }));
  const release = (): void => clearTimeout(timer.current);
  const press = (): void => {
    release();
    held.current = false;
    timer.current = setTimeout(() => {
      held.current = true;
      stomp("hold");
    }, HOLD_MS);
  };
  return (
    <div class="foot">
      <button
        id={`tap-${foot}`}
        type="button"
        class="switch"
        aria-label={`Tap the ${foot} footswitch: ${label.tap}`}
        onPointerDown={press}
        onPointerUp={release}
        onPointerLeave={release}
        onContextMenu={(event) => event.preventDefault()}
        onClick={(event) => {
          const byKeyboard = event.detail === 0;
          if (byKeyboard || !held.current) {
            stomp("tap");
          }
        }}
      >
        {engraved(label.tap)}
      </button>
      {label.hold && (
        <button id={`hold-${foot}`} type="button" class="hold" onClick={() => stomp("hold")}>
          Hold: <b>{label.hold}</b>
        </button>
      )}
      <p class="error" role="alert">
        {error}
      </p>
    </div>
  );
}
