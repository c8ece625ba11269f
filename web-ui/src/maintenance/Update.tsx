import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { call, send, useAttempt } from "../api";
import type { UpdateStatus } from "../records.generated";
import { usePolled } from "./polled";

/** The pedal's limit. It hangs up on a longer upload, and the browser then shows no reason. */
const MOST_MB = 100;

async function upload(file: File): Promise<void> {
  if (file.size > MOST_MB * 1e6) {
    throw new Error(`A release may hold at most ${MOST_MB} MB.`);
  }
  await send("POST", "update", file);
}

export function Update({ running }: { running: string }): JSX.Element {
  const status = usePolled<UpdateStatus>("update");
  const chooser = useRef<HTMLInputElement>(null);
  const [busy, setBusy] = useState(false);
  const [error, attempt] = useAttempt();
  const stage = busy ? "receiving" : status?.stage;

  // A new version brings a new page.
  const loadedUnder = useRef(running);
  useEffect(() => {
    if (running !== loadedUnder.current) {
      location.reload();
    }
  }, [running]);

  const take = async (file: File | undefined): Promise<void> => {
    if (file) {
      setBusy(true);
      await attempt(upload(file));
      setBusy(false);
    }
  };
  return (
    <section id="update" class="card">
      <h2>Update</h2>
      {status?.rolledBack && (
        <p class="notice" role="status">
          The last update could not be installed or did not start, so the pedal went back to{" "}
          {running}.
        </p>
      )}
      {stage === "idle" && (
        <>
          <p class="hint">
            This is version {running}.{" "}
            {status?.signedOnly
              ? "The pedal takes only releases signed with its key."
              : "The pedal has no signing key, so take releases only from someone you trust."}
          </p>
          <button type="button" onClick={() => chooser.current?.click()}>
            Choose a release…
          </button>
        </>
      )}
      {stage === "receiving" && <p role="status">Sending and checking the release…</p>}
      {stage === "confirm" && (
        <>
          {status?.older && (
            <p class="notice" role="alert">
              <strong>This release is older than the one you have.</strong> It may bring back faults
              that have since been mended.
            </p>
          )}
          <p class="notice" role="status">
            To replace {running} with <strong>{status?.version}</strong>, hold both footswitches on
            the pedal down together within two minutes.
          </p>
          <button type="button" onClick={() => attempt(call("DELETE", "update"))}>
            Cancel
          </button>
        </>
      )}
      {stage === "installing" && (
        <p role="status">
          Installing {status?.version}. Leave the power on: the pedal will restart.
        </p>
      )}
      <input
        id="release-file"
        type="file"
        hidden
        ref={chooser}
        onChange={({ currentTarget }) => {
          void take(currentTarget.files?.[0]);
          currentTarget.value = "";
        }}
      />
      <p class="error" role="alert">
        {error || status?.message}
      </p>
    </section>
  );
}
