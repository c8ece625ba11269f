import type { JSX } from "preact";
import type { ViewProps } from "../state";

export interface Lesson {
  id: string;
  title: string;
  drill: string;
  pattern?: string;
  chords: string;
  text: string;
}

export function LessonCard({ state }: ViewProps): JSX.Element {
  const { lesson, number, lessons } = state.view as {
    lesson: Lesson;
    number: number;
    lessons: number;
  };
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
