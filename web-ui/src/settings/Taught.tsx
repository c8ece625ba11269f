import "./Taught.css";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { call, play, useAttempt, useGet } from "../api";
import type { TaughtShape } from "../records.generated";
import type { ViewProps } from "../state";
import { engraved } from "../words";
import { TaughtAudio } from "./TaughtAudio";

export function Taught({ state }: ViewProps): JSX.Element {
  const [forgotten, setForgotten] = useState(0);
  const [error, attempt] = useAttempt();
  const fingerings = useGet<TaughtShape[]>("taught", `${forgotten} ${state.drill}`) ?? [];
  const forget = async ({ tuning, capo, shape }: TaughtShape): Promise<void> => {
    await attempt(call("DELETE", "taught", { tuning, capo, shape }));
    setForgotten((count) => count + 1);
  };
  const details = ({ tuning, capo, takes }: TaughtShape): string =>
    [
      takes === 1 ? "1 take" : `${takes} takes`,
      capo > 0 && `capo ${capo}`,
      tuning !== state.settings.tuning && tuning,
    ]
      .filter(Boolean)
      .join(" · ");
  return (
    <section id="taught" class="card">
      <h2>Teach mistakes</h2>
      <p class="hint">
        Play a shape and each of its usual mistakes three times. The two research chord engines then
        judge it better on your guitar. The recommended engine learns from the minute above instead.
      </p>
      <TaughtAudio state={state} revision={`${forgotten} ${state.drill}`} />
      <button id="teach" type="button" onClick={() => attempt(play({ drill: "teach" }))}>
        Teach {engraved(state.settings.target ?? "")}
      </button>
      {fingerings.map((fingering) => (
        <div class="taught" key={`${fingering.tuning} ${fingering.capo} ${fingering.shape}`}>
          <div>
            <strong>{engraved(fingering.name ?? "")}</strong> {fingering.shape}
            <p class="hint">{details(fingering)}</p>
          </div>
          <button
            type="button"
            aria-label={`Forget ${fingering.shape}`}
            onClick={() => forget(fingering)}
          >
            Forget
          </button>
        </div>
      ))}
      <p class="error" role="alert">
        {error}
      </p>
    </section>
  );
}
