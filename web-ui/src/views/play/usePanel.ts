import { useState } from "preact/hooks";
import type { State } from "../../records.generated";

const KEY = "panel";

/** A browser that blocks storage throws, and then the choice lasts until the tab is left. */
function stored(value?: string): string | null {
  try {
    if (value !== undefined) {
      localStorage.setItem(KEY, value);
    }
    return localStorage.getItem(KEY);
  } catch {
    return null;
  }
}

/** Whether the copy of the panel shows: as last chosen, or else where no real one works. */
export function usePanel({ panel, problems }: State): [boolean, () => void] {
  const [choice, setChoice] = useState(() => stored());
  const hardware = panel.attached && !problems.gpio && !problems.display;
  const shown = choice === null ? !hardware : choice === "shown";
  const toggle = (): void => {
    const next = shown ? "hidden" : "shown";
    stored(next);
    setChoice(next);
  };
  return [shown, toggle];
}
