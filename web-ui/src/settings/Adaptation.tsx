import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { call, play, useAttempt, useGet } from "../api";
import type { Adapted } from "../records.generated";
import type { ViewProps } from "../state";
import { trialInWords } from "../trials";

const STALE = "Not in use: an update has changed how the pedal hears. Teach it again.";

export function Adaptation({ state }: ViewProps): JSX.Element {
  const [forgotten, setForgotten] = useState(0);
  const [error, attempt] = useAttempt();
  const lesson = state.drill === "adapt" && JSON.stringify(state.view);
  const parts = useGet<Adapted[]>("adaptation", `${forgotten} ${lesson}`) ?? [];
  const forget = async (): Promise<void> => {
    await attempt(call("DELETE", "adaptation"));
    setForgotten((count) => count + 1);
  };
  return (
    <section id="adaptation" class="card">
      <h2>Teach the pedal</h2>
      <p class="hint">
        Strum the open strings and four chords for a minute, and the pedal learns your hand and your
        guitar. It keeps only what makes it hear you better, and no audio.
      </p>
      {parts.map(({ part, trial, stale }) => (
        <p key={part}>
          <strong>Your {part}.</strong> {stale ? STALE : trialInWords(part, trial)}
        </p>
      ))}
      <div class={parts.length > 0 ? "pair" : undefined}>
        <button id="adapt" type="button" onClick={() => attempt(play({ drill: "adapt" }))}>
          {parts.length > 0 ? "Teach again" : "Start the minute"}
        </button>
        {parts.length > 0 && (
          <button id="forget-adaptation" type="button" onClick={forget}>
            Forget
          </button>
        )}
      </div>
      <p class="error" role="alert">
        {error}
      </p>
    </section>
  );
}
