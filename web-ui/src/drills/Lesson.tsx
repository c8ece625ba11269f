import type { JSX } from "preact";
import type { LessonView } from "../records.generated";
import type { ViewProps } from "../state";

export function LessonCard({ state }: ViewProps): JSX.Element {
  const { lesson, number, lessons } = state.view as LessonView;
  return (
    <section id="lesson" class="card">
      <div>
        <p class="hint">{`Lesson ${number} of ${lessons}`}</p>
        <h2>{lesson.title}</h2>
      </div>
      <p>{lesson.text}</p>
    </section>
  );
}
