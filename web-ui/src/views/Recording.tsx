import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { call, useAttempt, useGet } from "../api";
import { Timeline } from "../parts/Timeline";
import type { RecordingReport } from "../records.generated";

const POLL_MS = 700;

/** The pedal's limit. A browser that is refused in mid-upload may never see the reason. */
const MOST_MEGABYTES = 200;

/** Unlike fetch, this tells how much has been sent. */
function upload(file: File, target: string, sent: (share: number) => void): Promise<void> {
  return new Promise((resolve, reject) => {
    if (file.size > MOST_MEGABYTES * 1e6) {
      throw new Error(`A recording may be at most ${MOST_MEGABYTES} MB. Try saving it as FLAC.`);
    }
    const request = new XMLHttpRequest();
    request.open("POST", `/api/recording?${new URLSearchParams({ name: file.name, target })}`);
    request.responseType = "json";
    request.upload.onprogress = (event) => sent(event.loaded / event.total);
    request.onerror = () => reject(new Error("The upload was cut off. Try again."));
    request.onload = () =>
      request.status === 202
        ? resolve()
        : reject(new Error(request.response?.error ?? `Refused with status ${request.status}.`));
    request.send(file);
  });
}

export function Recording(): JSX.Element {
  const [target, setTarget] = useState("");
  const [sent, setSent] = useState<number>();
  const [polls, setPolls] = useState(0);
  const [error, attempt] = useAttempt();
  const report = useGet<RecordingReport>("recording", polls);
  const working = report?.stage === "receiving" || report?.stage === "analysing";
  const poll = (): void => setPolls((count) => count + 1);
  useEffect(() => {
    const timer = working ? setTimeout(poll, POLL_MS) : undefined;
    return () => clearTimeout(timer);
  }, [report]);
  const choose = async (input: HTMLInputElement): Promise<void> => {
    const file = input.files?.[0];
    if (file) {
      setSent(0);
      await attempt(upload(file, target, setSent));
      input.value = "";
      setSent(undefined);
      poll();
    }
  };
  return (
    <>
      <section id="recording" class="card">
        <h2>Check a recording</h2>
        <div class="field">
          <label for="recording-target">The chord it should be (optional)</label>
          <input
            id="recording-target"
            value={target}
            placeholder="Am or x02210"
            autocomplete="off"
            onInput={(event) => setTarget(event.currentTarget.value)}
          />
        </div>
        <div class="field">
          <label for="recording-file">WAV, MP3 or other audio, up to {MOST_MEGABYTES} MB</label>
          <input
            id="recording-file"
            type="file"
            disabled={working || sent !== undefined}
            onChange={(event) => void choose(event.currentTarget)}
          />
        </div>
        {(sent !== undefined || working) && (
          <label class="field">
            {sent === undefined ? `Listening to ${report?.name}` : "Sending"}
            <progress value={sent ?? report?.progress} />
          </label>
        )}
        {report?.stage === "analysing" && (
          <button type="button" onClick={() => void attempt(call("DELETE", "recording"))}>
            Stop here
          </button>
        )}
        <p class="error" role="alert">
          {error || report?.error}
        </p>
      </section>
      {report?.stage === "done" && report.seconds > 0 && <Timeline {...report} />}
    </>
  );
}
