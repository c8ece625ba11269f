import type { JSX } from "preact";
import { call, changeSettings, useAttempt } from "../../api";
import { editSongOnStand } from "../../library/sheets";
import type { ProgressionView } from "../../records.generated";
import { Choice, Typed } from "../../settings/fields";
import { Output } from "../../settings/Output";
import type { CardProps } from "../card";
import { GrooveChoice } from "../GrooveChoice";

const PACES = [
  ["follow-me", "Follow me"],
  ["in-time", "In time"],
] as const;

/** All but editing is in the foot menu too. */
export function Controls({ state, view }: CardProps<ProgressionView>): JSX.Element {
  const [error, attempt] = useAttempt();
  const { time } = view.run;
  return (
    <>
      <section id="song-setup" class="card">
        <div class="pair">
          {PACES.map(([pace, title]) => (
            <button
              key={pace}
              id={`pace-${pace}`}
              type="button"
              aria-pressed={pace === state.settings["progression.pace"]}
              onClick={() => void attempt(changeSettings({ "progression.pace": pace }))}
            >
              {title}
            </button>
          ))}
        </div>
        {time && time.notes.length > 0 && (
          <p id="song-assumed" class="hint">
            {time.notes.join(" ")}
          </p>
        )}
        <button id="song-edit" type="button" onClick={editSongOnStand}>
          Correct the bars, transpose or edit
        </button>
        {(time || view.parts.length > 1) && (
          <div class="field">
            <label for="song-loop">Loop</label>
            <select
              id="song-loop"
              value={view.loop ?? ""}
              onChange={({ currentTarget }) =>
                void attempt(call("POST", "drill/loop", { part: currentTarget.value }))
              }
            >
              <option value="">No loop</option>
              {view.parts.map((name, part) => (
                <option key={part} value={part}>
                  {name}
                </option>
              ))}
            </select>
          </div>
        )}
        {time && (
          <>
            <Typed
              state={state}
              setting="progression.speed"
              label={`Speed in % (now ${time.tempo} bpm)`}
              numeric
            />
            <Choice
              state={state}
              setting="progression.speedUp"
              label="Speed up by 5%"
              options={[
                ["off", "Never"],
                ["on", "After each clean round"],
              ]}
            />
            <GrooveChoice state={state} />
          </>
        )}
        <p class="error" role="alert">
          {error}
        </p>
      </section>
      {time && (
        <Output state={state}>
          <p class="hint">Always late? Choose Calibrate timing in the strum pattern drill.</p>
        </Output>
      )}
    </>
  );
}
