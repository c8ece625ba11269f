import "./GuideStrip.css";
import type { JSX } from "preact";
import type { Guide } from "../records.generated";

/** What a lesson or Today asks for, and how far the player has got. */
export function GuideStrip({ guide }: { guide: Guide }): JSX.Element {
  return (
    <section id="guide">
      <p>
        <strong>{guide.title}:</strong> {guide.goal}
      </p>
      {guide.counted && <strong>{`${guide.done}/${guide.wanted}`}</strong>}
      <progress value={guide.done} max={guide.wanted} aria-label={guide.goal} />
    </section>
  );
}
