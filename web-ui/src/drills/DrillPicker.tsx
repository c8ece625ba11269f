import "./DrillPicker.css";
import { CARDS } from "drill-cards";
import type { JSX } from "preact";
import { call, play, useAttempt } from "../api";
import type { ViewProps } from "../state";

const OFFERED = CARDS.flatMap(({ drill, picker }) => (picker ? [{ drill, ...picker }] : [])).sort(
  (a, b) => a.order - b.order,
);

export function DrillPicker({ state }: ViewProps): JSX.Element {
  const [error, attempt] = useAttempt();
  return (
    <nav aria-label="Drills">
      <div class="drill-picker">
        {OFFERED.map(({ drill, title }) => (
          <button
            key={drill}
            id={`drill-${drill}`}
            type="button"
            aria-pressed={drill === state.drill}
            onClick={() => void attempt(play({ drill }))}
          >
            {title}
          </button>
        ))}
        <button
          id="drill-tuner"
          type="button"
          aria-pressed={state.drill === "tuner"}
          onClick={() =>
            attempt(call("POST", state.drill === "tuner" ? "drill/resume" : "drill/tuner", {}))
          }
        >
          Tuner
        </button>
      </div>
      <p class="error" role="alert">
        {error}
      </p>
    </nav>
  );
}
