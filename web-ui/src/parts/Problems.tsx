import type { JSX } from "preact";

/** A problem's first sentence is its effect and the rest its cause. One bad disk has five effects. */
function byCause(problems: string[]): string[] {
  const effects = new Map<string, string>();
  for (const problem of problems) {
    const causeAt = problem.indexOf(". ") < 0 ? 0 : problem.indexOf(". ") + 2;
    const cause = problem.slice(causeAt);
    effects.set(cause, (effects.get(cause) ?? "") + problem.slice(0, causeAt));
  }
  return [...effects].map(([cause, effect]) => effect + cause);
}

export function Problems({ problems }: { problems: string[] }): JSX.Element {
  return (
    <>
      {byCause(problems).map((problem) => (
        <p key={problem} class="notice" role="status">
          {problem}
        </p>
      ))}
    </>
  );
}
