import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { call, useAttempt, useGet } from "../api";
import { download } from "../download";
import type { AudioUsage } from "../records.generated";
import type { ViewProps } from "../state";
import { Choice, type Option } from "./fields";

const KEEPING: Option[] = [
  ["false", "Do not keep it"],
  ["true", "Keep it on this pedal"],
];

/** Consent to keep the takes' audio, and what has been kept. Asked again when `revision` changes. */
export function TaughtAudio({ state, revision }: ViewProps & { revision: string }): JSX.Element {
  const [deleting, setDeleting] = useState(false);
  const [error, attempt] = useAttempt();
  const usage = useGet<AudioUsage>("taught/audio", `${revision} ${deleting}`);
  const deleteAll = async (): Promise<void> => {
    await attempt(call("DELETE", "taught/audio"));
    setDeleting(false);
  };
  const save = (): Promise<boolean> =>
    attempt(download("taught/audio.zip", "strumcheck-takes.zip"));
  return (
    <>
      <Choice
        state={state}
        setting="teach.keepAudio"
        label="The takes' audio"
        options={KEEPING}
        hint="Real mistakes are what the pedal's training lacks. Up to 400 takes, 20 MB, can be kept with their labels. They are not in backups, and leave the pedal only if you save the zip."
      />
      {usage && usage.takes > 0 && (
        <>
          <p id="audio-usage">
            {`Audio of ${usage.takes} of ${usage.mostTakes} takes, ${(usage.bytes / 1e6).toFixed(2)} MB.`}
            {usage.takes >= usage.mostTakes && " No more is kept until you delete some."}
          </p>
          <div class="pair">
            <button type="button" onClick={deleting ? () => setDeleting(false) : save}>
              {deleting ? "Cancel" : "Save the zip"}
            </button>
            <button
              id="delete-audio"
              type="button"
              class={deleting ? "primary" : undefined}
              onClick={deleting ? deleteAll : () => setDeleting(true)}
            >
              {deleting ? "Delete it all" : "Delete…"}
            </button>
          </div>
        </>
      )}
      <p class="error" role="alert">
        {error}
      </p>
    </>
  );
}
