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
  // A lesson or Today shows the drill that it is running, the tuner among them.
  const active = state.guide ? state.settings.drill : state.drill;
  return (
    <nav aria-label="Drills">
      <div class="drill-picker">
        {OFFERED.map(({ drill, title }) => (
          <button
            key={drill}
            id={`drill-${drill}`}
            type="button"
            aria-pressed={drill === active}
            onClick={() => void attempt(play({ drill }))}
          >
            {title}
          </button>
        ))}
        <button
          id="drill-tuner"
          type="button"
          aria-pressed={active === "tuner"}
          onClick={() =>
            attempt(call("POST", active === "tuner" ? "drill/resume" : "drill/tuner", {}))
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
