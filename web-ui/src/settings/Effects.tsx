import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { useGet } from "../api";
import type { ViewProps } from "../state";
import { Choice, type Option, Typed } from "./fields";

const CHANNELS = Array.from({ length: 16 }, (_, step): Option => [`${step + 1}`, `${step + 1}`]);

/** A device should appear in the list soon after it is plugged in. */
const REFRESH_MS = 3000;

/** What is sent to the player's effects unit in each playing mode. */
export function Effects({ state }: ViewProps): JSX.Element {
  const [revision, setRevision] = useState(0);
  useEffect(() => {
    const timer = setTimeout(() => setRevision(revision + 1), REFRESH_MS);
    return () => clearTimeout(timer);
  }, [revision]);
  const devices = (useGet<string[]>("midi", revision) ?? []).map((name): Option => [name, name]);
  return (
    <section id="effects" class="card">
      <h2>Effects by MIDI</h2>
      <p class="hint">
        Your effects unit can follow what you play. Write a program change as PC 12, a control
        change as CC 91 127, or several with commas.
      </p>
      <Typed state={state} setting="midi.chords" label="For chords" />
      <Typed state={state} setting="midi.bass" label="For bass" />
      <Typed state={state} setting="midi.melody" label="For melody" />
      <div class="pair">
        <Choice
          state={state}
          setting="midi.device"
          label="Device"
          options={[["auto", "Any"], ...devices]}
        />
        <Choice state={state} setting="midi.channel" label="Channel" options={CHANNELS} />
      </div>
    </section>
  );
}
