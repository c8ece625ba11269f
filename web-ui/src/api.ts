import { useEffect, useState } from "preact/hooks";

/** Calls the HTTP API. A refusal becomes an Error whose message is fit to show. */
export async function call<T>(method: string, path: string, body?: unknown): Promise<T> {
  const response = await fetch(`/api/${path}`, {
    method,
    headers: { "Content-Type": "application/json" },
    body: body === undefined ? null : JSON.stringify(body),
  }).catch(() => {
    throw new Error("The pedal did not answer. Check that it is on, then try again.");
  });
  const reply = await response.json().catch(() => ({}));
  if (!response.ok) {
    throw new Error(reply.error ?? `The pedal answered with status ${response.status}.`);
  }
  return reply;
}

/** Null puts a setting back to its default. */
export function changeSettings(changes: Record<string, string | null>): Promise<unknown> {
  return call("PATCH", "settings", changes);
}

/** The latest reply to a GET, asked again when the path or `revision` changes. */
export function useGet<T>(path: string, revision?: unknown): T | undefined {
  const [reply, setReply] = useState<T>();
  useEffect(() => {
    let wanted = true;
    let retry: number | undefined;
    const ask = (): void => {
      call<T>("GET", path).then(
        (value) => wanted && setReply(value),
        () => {
          retry = wanted ? setTimeout(ask, 2000) : undefined;
        },
      );
    };
    ask();
    return () => {
      wanted = false;
      clearTimeout(retry);
    };
  }, [path, revision]);
  return reply;
}

/** Tracks a request: the refusal to show, if any, and a function that resolves to success. */
export function useAttempt(): [string, (request: Promise<unknown>) => Promise<boolean>] {
  const [error, setError] = useState("");
  const attempt = async (request: Promise<unknown>): Promise<boolean> => {
    try {
      await request;
      setError("");
      return true;
    } catch (refusal) {
      setError(refusal instanceof Error ? refusal.message : String(refusal));
      return false;
    }
  };
  return [error, attempt];
}
