import { useEffect, useState } from "preact/hooks";
import { call } from "./api";
import type { State } from "./records.generated";

/** The pedal speaks at least every two seconds. Lost Wi-Fi closes no socket, so silence must. */
const SILENCE_MS = 6000;
const RETRY_MS = 1000;

/** The pedal's state, kept current over a WebSocket that reconnects by itself. */
export function useLive(): { state: State | undefined; connected: boolean } {
  const [state, setState] = useState<State>();
  const [connected, setConnected] = useState(false);

  useEffect(() => {
    let socket: WebSocket;
    let timer: number | undefined;
    const after = (ms: number, action: () => void): void => {
      clearTimeout(timer);
      timer = setTimeout(action, ms);
    };
    const hangUp = (): void => {
      clearTimeout(timer);
      socket.onclose = null;
      socket.onmessage = null;
      socket.close();
    };
    const lost = (): void => {
      hangUp();
      setConnected(false);
      // A socket cannot say why it was refused. A request can, and leads to the pairing page.
      call("GET", "pairing").catch(() => undefined);
      after(RETRY_MS, connect);
    };
    const connect = (): void => {
      socket = new WebSocket(`${location.origin.replace(/^http/, "ws")}/api/live`);
      socket.onclose = lost;
      socket.onmessage = (message: MessageEvent<string>) => {
        setState(JSON.parse(message.data));
        setConnected(true);
        after(SILENCE_MS, lost);
        socket.send("next");
      };
      after(SILENCE_MS, lost);
    };
    connect();
    return hangUp;
  }, []);

  return { state, connected };
}
