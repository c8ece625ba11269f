import "./Course.css";
import type { JSX } from "preact";
import { Fretboard } from "../parts/Fretboard";
import type { LessonView } from "../records.generated";
import { engraved } from "../words";
import { type CardProps, defineCard } from "./card";
import { STROKES, type Stroke } from "./pattern";

function Passed({ view }: { view: LessonView }): JSX.Element {
  return (
    <section id="lesson" class="card" role="status">
      <p class="headline passed">{`✓ Lesson ${view.number} passed`}</p>
      <p>{`${view.lesson.goal}. ${view.advice?.sentence ?? ""}`}</p>
      <h2>{view.next ? `Next: ${view.next}` : "That was the last lesson"}</h2>
      <p class="hint">
        {view.next ? "Tap right to go on, or left to play this one again." : "Try Today next."}
      </p>
    </section>
  );
}

function LessonCard({ view }: CardProps<LessonView>): JSX.Element {
  const { lesson, number, lessons } = view;
  if (view.met) {
    return <Passed view={view} />;
  }
  return (
    <section id="lesson" class="card">
      <div>
        <p class="hint">{`Lesson ${number} of ${lessons}${view.passed ? " · ✓ Passed" : ""}`}</p>
        <h2>{lesson.title}</h2>
      </div>
      <div class="lesson-chords">
        {view.chords.map(({ name, diagram }, place) => (
          <figure key={place}>
            <figcaption>{engraved(name)}</figcaption>
            {diagram && <Fretboard diagram={diagram} />}
          </figure>
        ))}
      </div>
      {lesson.pattern && (
        <p class="headline" role="img" aria-label={lesson.pattern}>
          {[...lesson.pattern].map((stroke) => STROKES[stroke as Stroke][0]).join(" ")}
        </p>
      )}
      <p>{lesson.text}</p>
      <p id="lesson-goal">
        <strong>Goal: {lesson.goal}.</strong> Tap right to start.
      </p>
    </section>
  );
}

export const card = defineCard<LessonView>({ drill: "lesson", audible: true, Live: LessonCard });
