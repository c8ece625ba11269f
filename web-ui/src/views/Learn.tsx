import "../parts/Rows.css";
import type { JSX } from "preact";
import { play, useAttempt, useGet } from "../api";
import { chordsOf } from "../library";
import { Songs } from "../library/Songs";
import type { Lesson } from "../records.generated";
import type { ViewProps } from "../state";
import { engraved } from "../words";

export function Learn({ state }: ViewProps): JSX.Element {
  const lessons = useGet<Lesson[]>("lessons") ?? [];
  const [error, attempt] = useAttempt();
  return (
    <>
      <Songs state={state} />
      <section id="lessons" class="card">
        <h2>Lessons</h2>
        <p class="error" role="alert">
          {error}
        </p>
        <ol class="rows">
          {lessons.map(({ id, title, drill, pattern, chords }, index) => (
            <li key={id}>
              <button
                id={`lesson-${id}`}
                type="button"
                class="row"
                onClick={() => attempt(play({ drill: "lesson", lesson: id }))}
              >
                {index + 1}. {title}
                <small>
                  {id === state.settings.lesson && <strong>You are here · </strong>}
                  {drill === "changes" && "One minute: "}
                  {pattern && `${pattern} on `}
                  {engraved(chordsOf(chords))}
                </small>
              </button>
            </li>
          ))}
        </ol>
      </section>
    </>
  );
}
