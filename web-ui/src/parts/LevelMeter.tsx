import "./LevelMeter.css";
import type { JSX } from "preact";
import type { StateInput } from "../records.generated";

const FLOOR_DB = -60;
const SEGMENTS = Array.from({ length: 30 }, (_, index) => FLOOR_DB + 2 * index);

const ADVICE: Record<StateInput["status"], string> = {
  waiting: "Waiting for an audio interface. Listening starts by itself.",
  ended: "The file has been played. Choose another source below.",
  "no-signal": "No signal. Check the cable, the guitar's volume and the channel.",
  listening: "Strum hard, and set the interface's gain so that the meter stays green.",
  clipping: "Too loud. Turn the interface's gain down.",
};

export function LevelMeter({ input }: { input: StateInput }): JSX.Element {
  const zone = (db: number): string => (db >= -2 ? "over" : db >= -6 ? "hot" : "fine");
  const level = input.levelDb <= FLOOR_DB ? "Silent" : `${Math.round(input.levelDb)} dB`;
  return (
    <>
      <svg class="meter" viewBox="0 0 300 50" role="img" aria-label={`Level: ${level}`}>
        {SEGMENTS.map((db, index) => (
          <rect
            key={db}
            class={input.levelDb > db ? zone(db) : ""}
            x={index * 10}
            width="8"
            height="30"
            rx="2"
          />
        ))}
        {[-48, -36, -24, -12, -6].map((db) => (
          <text key={db} x={(db - FLOOR_DB) * 5 - 1} y="46">
            −{-db}
          </text>
        ))}
      </svg>
      <p id="advice" role="status">
        {input.demo
          ? "This is the built-in demo guitarist, not your guitar."
          : ADVICE[input.status]}
      </p>
    </>
  );
}
