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
  const passed = state.settings["lesson.passed"]?.split(" ") ?? [];
  return (
    <>
      <Songs state={state} />
      <section id="lessons" class="card">
        <h2>Lessons</h2>
        <p class="error" role="alert">
          {error}
        </p>
        <ol class="rows">
          {lessons.map(({ id, title, pattern, chords, goal }, index) => (
            <li key={id}>
              <button
                id={`lesson-${id}`}
                type="button"
                class="row"
                onClick={() => attempt(play({ drill: "lesson", lesson: id }))}
              >
                {index + 1}. {title}
                {passed.includes(id) && <strong class="passed"> ✓ Passed</strong>}
                <small>
                  {id === state.settings.lesson && <strong>You are here · </strong>}
                  {pattern && `${pattern} on `}
                  {engraved(chordsOf(chords))}
                </small>
                <small>Goal: {goal}</small>
              </button>
            </li>
          ))}
        </ol>
      </section>
    </>
  );
}
