import type { JSX } from "preact";
import type { LessonView } from "../records.generated";
import { type CardProps, defineCard } from "./card";

function LessonCard({ view }: CardProps<LessonView>): JSX.Element {
  const { lesson, number, lessons } = view;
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

export const card = defineCard<LessonView>({ drill: "lesson", Live: LessonCard });
