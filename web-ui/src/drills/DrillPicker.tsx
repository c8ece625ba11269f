import "./DrillPicker.css";
import { CARDS } from "drill-cards";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { call, play, useAttempt } from "../api";
import { Icon } from "../parts/Icon";
import type { ViewProps } from "../state";

const OFFERED = CARDS.flatMap(({ drill, picker }) => (picker ? [{ drill, ...picker }] : [])).sort(
  (a, b) => a.order - b.order,
);

/** One button, which names the drill and opens the list of the others. */
export function DrillPicker({ state }: ViewProps): JSX.Element {
  const [error, attempt] = useAttempt();
  // A lesson or Today shows the drill that it is running, the tuner among them.
  const active = state.guide ? state.settings.drill : state.drill;
  const [open, setOpen] = useState(false);
  const choices = [...OFFERED, { drill: "tuner", title: "Tuner" }];
  const choose = async (drill: string): Promise<void> => {
    await (drill === "tuner"
      ? call("POST", active === "tuner" ? "drill/resume" : "drill/tuner", {})
      : play({ drill }));
    setOpen(false);
  };
  return (
    <nav
      id="drills"
      aria-label="Drills"
      onKeyDown={({ key }) => key === "Escape" && setOpen(false)}
    >
      <button id="choose-drill" type="button" aria-expanded={open} onClick={() => setOpen(!open)}>
        {choices.find(({ drill }) => drill === active)?.title ?? "Drills"}
        <Icon path="m5 9 7 7 7-7" />
      </button>
      {open && (
        <div class="drill-picker">
          {choices.map(({ drill, title }) => (
            <button
              key={drill}
              id={`drill-${drill}`}
              type="button"
              aria-pressed={drill === active}
              onClick={() => void attempt(choose(drill))}
            >
              {title}
            </button>
          ))}
          <p class="error" role="alert">
            {error}
          </p>
        </div>
      )}
    </nav>
  );
}
