import { useEffect, useState } from "preact/hooks";
import { call } from "../api";

const POLL_MS = 1500;

/** The latest reply to a GET that is repeated, one at a time, while its view is open. */
export function usePolled<T>(path: string): T | undefined {
  const [reply, setReply] = useState<T>();
  useEffect(() => {
    let wanted = true;
    const ask = async (): Promise<void> => {
      if (wanted) {
        // The page's header already says when the pedal does not answer.
        await call<T>("GET", path).then(setReply, () => undefined);
        setTimeout(ask, POLL_MS);
      }
    };
    void ask();
    return () => {
      wanted = false;
    };
  }, [path]);
  return reply;
}
