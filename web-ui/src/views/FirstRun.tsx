import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { call, changeSettings, play, useAttempt } from "../api";
import { card as chordCheck } from "../drills/ChordCheck.card";
import { card as tuner } from "../drills/Tuner.card";
import type { ViewProps } from "../state";
import { InputView } from "./InputView";

const STEPS = [
  {
    title: "Plug in",
    text: "Strum, and watch the meter move.",
    enter: () => call("POST", "drill/resume", {}),
  },
  {
    title: "Tune",
    text: "Strum the open strings, then tune each until it has a tick. Hold the right switch to tune at any time.",
    enter: () => call("POST", "drill/tuner", {}),
  },
  {
    title: "Play a chord",
    text: "Put fingers 2 and 3 on the dots, and strum all six strings.",
    enter: () =>
      changeSettings({ drill: "chord-check", target: "022000" }).then(() =>
        call("POST", "drill/resume", {}),
      ),
  },
];

/** The offer on the Play tab, until it is taken or turned down. */
export function Welcome(): JSX.Element {
  const [error, attempt] = useAttempt();
  return (
    <section id="welcome">
      <strong>New here?</strong>
      <button type="button" onClick={() => attempt(changeSettings({ firstRun: "false" }))}>
        No, thanks
      </button>
      <button id="begin" type="button" class="primary" onClick={() => location.assign("#start")}>
        Set me up
      </button>
      <p class="error" role="alert">
        {error}
      </p>
    </section>
  );
}

export function FirstRun({ state }: ViewProps): JSX.Element {
  const [step, setStep] = useState(0);
  const [error, attempt] = useAttempt();
  const go = async (next: number): Promise<void> => {
    await (STEPS[next]?.enter() ?? play({ firstRun: "false" }));
    setStep(next);
    scrollTo(0, 0);
  };
  const last = step === STEPS.length - 1;
  const played = last && (chordCheck.viewIn(state)?.clean ?? 0) > 0;
  return (
    <>
      <div id="first-run">
        <p class="hint">{`Step ${step + 1} of ${STEPS.length}`}</p>
        <h2>{STEPS[step]?.title}</h2>
        <p role="status">
          {played
            ? "✓ That is E minor. Hold the left switch for lessons and drills."
            : STEPS[step]?.text}
        </p>
      </div>
      {step === 0 && <InputView state={state} />}
      {step > 0 && <tuner.Live state={state} />}
      {last && <chordCheck.Live state={state} />}
      <p class="error" role="alert">
        {error}
      </p>
      <div class="pair">
        <button
          type="button"
          onClick={() => (step === 0 ? location.assign("#play") : attempt(go(step - 1)))}
        >
          Back
        </button>
        <button id="next-step" type="button" class="primary" onClick={() => attempt(go(step + 1))}>
          {last ? "Finish" : "Next"}
        </button>
      </div>
    </>
  );
}
