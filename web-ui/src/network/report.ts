import { useEffect, useState } from "preact/hooks";
import { useGet } from "../api";
import type { NetworkReport, NetworkStatus } from "../records.generated";

const ASK_EVERY_MS = 2000;

/** Kept fresh. Undefined until it arrives, and for good if the pedal does not manage Wi-Fi. */
export function useReport(): NetworkReport | undefined {
  const [turn, setTurn] = useState(0);
  const reply = useGet<NetworkReport | { status?: undefined }>("network", turn);
  useEffect(() => {
    const timer = reply?.status && setTimeout(() => setTurn((last) => last + 1), ASK_EVERY_MS);
    return () => clearTimeout(timer);
  }, [reply]);
  return reply?.status ? reply : undefined;
}

export function describe({ mode, name }: NetworkStatus): string {
  return {
    starting: "Wi-Fi is starting",
    "no-wifi": "No Wi-Fi device is working",
    hotspot: `Its own hotspot, ${name}`,
    joining: `Joining ${name}`,
    joined: `On ${name}`,
  }[mode];
}
