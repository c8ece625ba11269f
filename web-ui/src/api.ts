import { createContext } from "preact";
import { useContext, useEffect, useState } from "preact/hooks";

/** How many backups the pedal has restored. Each outdates all that the page has fetched. */
export const Restores = createContext(0);

/** Sends a body as it is. A refusal becomes an Error whose message is fit to show. */
export async function send(method: string, path: string, body: BodyInit | null): Promise<Response> {
  const headers: HeadersInit =
    typeof body === "string" ? { "Content-Type": "application/json" } : {};
  const response = await fetch(`/api/${path}`, { method, headers, body }).catch(() => {
    throw new Error("The pedal did not answer. Check that it is on, then try again.");
  });
  if (response.status === 401) {
    location.replace(`/pair.html${location.hash}`);
  }
  if (!response.ok) {
    const reply = await response.json().catch(() => ({}));
    throw new Error(reply.error ?? `The pedal answered with status ${response.status}.`);
  }
  return response;
}

/** Calls the HTTP API in JSON. */
export async function call<T>(method: string, path: string, body?: unknown): Promise<T> {
  const response = await send(method, path, body === undefined ? null : JSON.stringify(body));
  return response.json().catch(() => ({}));
}

/** Null puts a setting back to its default. */
export function changeSettings(changes: Record<string, string | null>): Promise<unknown> {
  return call("PATCH", "settings", changes);
}

/** The latest reply to a GET, asked again when the path or `revision` changes. */
export function useGet<T>(path: string, revision?: unknown): T | undefined {
  const [reply, setReply] = useState<T>();
  const restores = useContext(Restores);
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
  }, [path, revision, restores]);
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

/** Changes settings that choose a drill, closes the pedal's menu or tuner, and shows the drill. */
export async function play(changes: Record<string, string | null>): Promise<void> {
  await changeSettings(changes);
  await call("POST", "drill/resume", {});
  location.hash = "play";
}
