import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { send, useAttempt } from "../api";
import { download } from "../download";
import type { ViewProps } from "../state";

/** The pedal's limit. It hangs up on a longer upload, and the browser then shows no reason. */
const MOST_MB = 24;

async function upload(file: File): Promise<void> {
  if (file.size > MOST_MB * 2 ** 20) {
    throw new Error(`This file is larger than a backup's ${MOST_MB} MB. Nothing has changed.`);
  }
  await send("POST", "restore", file);
}

function backUp(): Promise<void> {
  return download("backup", `backup-${new Date().toLocaleDateString("sv")}.strumcheck`);
}

export function Backup({ state }: ViewProps): JSX.Element {
  const chooser = useRef<HTMLInputElement>(null);
  const [file, setFile] = useState<File>();
  const [busy, setBusy] = useState(false);
  const [error, attempt] = useAttempt();
  const restore = async (chosen: File): Promise<void> => {
    setBusy(true);
    await attempt(upload(chosen));
    setBusy(false);
    setFile(undefined);
  };
  return (
    <section id="backup" class="card">
      <h2>Backup</h2>
      <p class="hint">One file holds your settings, library, teaching and progress.</p>
      {file ? (
        <>
          <p class="notice" role="alert">
            Replace everything on the pedal with <strong>{file.name}</strong>? Whatever is newer
            than that backup will be lost.
          </p>
          <div class="pair">
            <button type="button" disabled={busy} onClick={() => setFile(undefined)}>
              Cancel
            </button>
            <button
              id="restore"
              type="button"
              class="primary"
              disabled={busy}
              onClick={() => restore(file)}
            >
              {busy ? "Restoring…" : "Replace"}
            </button>
          </div>
        </>
      ) : (
        <div class="pair">
          <button id="back-up" type="button" onClick={() => attempt(backUp())}>
            Save a backup
          </button>
          <button type="button" onClick={() => chooser.current?.click()}>
            Restore…
          </button>
        </div>
      )}
      <input
        id="backup-file"
        type="file"
        hidden
        ref={chooser}
        onChange={({ currentTarget }) => {
          setFile(currentTarget.files?.[0]);
          currentTarget.value = "";
        }}
      />
      {state.restores > 0 && !file && !error && <p role="status">✓ A backup has been restored.</p>}
      <p class="error" role="alert">
        {error}
      </p>
    </section>
  );
}
