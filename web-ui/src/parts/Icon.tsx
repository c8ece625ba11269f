import type { JSX } from "preact";

export const TICK = "m4 13 5 5L20 6";
export const WARNING = "M12 3 2 21h20zM12 10v5M12 18v.1";

/** A decoration: the words beside it carry the meaning. */
export function Icon({ path }: { path: string }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={path} />
    </svg>
  );
}
