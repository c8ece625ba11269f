import type { JSX } from "preact";
import { call, useAttempt } from "../api";
import type { ViewProps } from "../state";

export interface Lesson {
  id: string;
  title: string;
  drill: string;
  chords: string;
  text: string;
}

export function LessonCard({ state }: ViewProps): JSX.Element {
  const { lesson, number, lessons } = state.view as {
    lesson: Lesson;
    number: number;
    lessons: number;
  };
  const [error, attempt] = useAttempt();
  return (
    <section id="lesson" class="card">
      <div>
        <p class="hint">{`Lesson ${number} of ${lessons}`}</p>
        <h2>{lesson.title}</h2>
      </div>
      <p>{lesson.text}</p>
      <button
        id="start-lesson"
        type="button"
        class="primary"
        onClick={() => attempt(call("POST", "stomp", { foot: "right", gesture: "tap" }))}
      >
        Start
      </button>
      <p class="error" role="alert">
        {error}
      </p>
    </section>
  );
}
