import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { ViewProps } from "../state";
// Four seconds of black with a silent sound track: H.264 baseline and AAC, 16 pixels square.
import blank from "./blank.mp4";

const IDLE_MS = 10 * 60 * 1000;
const REWIND_SECONDS = 2;

/** Chromium stays awake for a large muted video. Safari wants one with sound, started by a tap. */
const MUTED_WILL_DO = "chrome" in window;

/** Tries now, at each tap and on coming back to the page, until the result is called. */
function keepTrying(attempt: () => Promise<unknown>): () => void {
  // A refusal is usual before the first tap and on a low battery. The phone then sleeps as ever.
  const retry = (): void => void attempt().catch(() => {});
  const events = ["click", "visibilitychange"];
  for (const event of events) {
    document.addEventListener(event, retry);
  }
  retry();
  return () => {
    for (const event of events) {
      document.removeEventListener(event, retry);
    }
  };
}

function Lock(): null {
  useEffect(() => {
    let wanted = true;
    let held: WakeLockSentinel | undefined;
    const stop = keepTrying(async () => {
      const before = held;
      held = await navigator.wakeLock.request("screen");
      await (wanted ? before : held)?.release();
    });
    return () => {
      wanted = false;
      stop();
      void held?.release();
    };
  }, []);
  return null;
}

/** Plain HTTP has no Wake Lock API, but no phone sleeps during a film. */
function Film(): JSX.Element {
  const video = useRef<HTMLVideoElement>(null);
  useEffect(() => keepTrying(async () => video.current?.play()), []);
  return (
    <video
      id="awake"
      ref={video}
      src={blank}
      muted={MUTED_WILL_DO}
      playsInline
      aria-hidden="true"
      tabIndex={-1}
      // Safari does not count a video that has the loop attribute.
      onTimeUpdate={({ currentTarget }) => {
        if (currentTarget.currentTime > REWIND_SECONDS) {
          currentTarget.currentTime = 0;
        }
      }}
      onEnded={({ currentTarget }) => void currentTarget.play().catch(() => {})}
    />
  );
}

/** Keeps the screen on until the pedal's lights have not changed for ten minutes. */
export function KeepAwake({ state }: ViewProps): JSX.Element | null {
  const [idle, setIdle] = useState(false);
  const activity = `${state.drill} ${state.panel.leds}`;
  useEffect(() => {
    setIdle(false);
    const timer = setTimeout(() => setIdle(true), IDLE_MS);
    return () => clearTimeout(timer);
  }, [activity]);
  if (idle) {
    return null;
  }
  return "wakeLock" in navigator ? <Lock /> : <Film />;
}
