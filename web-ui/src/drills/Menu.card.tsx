import "../parts/Rows.css";
import type { JSX } from "preact";
import { call, useAttempt } from "../api";
import type { MenuView } from "../records.generated";
import { type CardProps, defineCard } from "./card";

const SHORTCUTS = { "tap-left": "Tap left", "tap-right": "Tap right", "hold-right": "Hold right" };

function Menu({ view }: CardProps<MenuView>): JSX.Element {
  const [error, attempt] = useAttempt();
  return (
    <section id="menu" class="card">
      <h2>{view.title}</h2>
      <ul class="rows">
        {view.lines.map(({ label, opens, shortcut }, index) => (
          <li key={index}>
            <button
              type="button"
              class="row"
              data-label={label}
              aria-pressed={!shortcut && index === view.selected}
              onClick={() => attempt(call("POST", "drill/choose", { label, line: index }))}
            >
              {opens ? `${label} ›` : label}
              {shortcut && <small>{SHORTCUTS[shortcut]}</small>}
            </button>
          </li>
        ))}
      </ul>
      <p class="error" role="alert">
        {error}
      </p>
    </section>
  );
}

export const card = defineCard<MenuView>({ drill: "menu", Live: Menu });
