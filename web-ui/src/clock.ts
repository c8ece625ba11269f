import { call } from "./api";

/** Tells the pedal, which has no clock battery, the time. It manages without if this fails. */
export async function tellTime(): Promise<void> {
  const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
  await call("PUT", "clock", { now: new Date().toISOString(), zone }).catch(() => undefined);
}
