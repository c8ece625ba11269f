import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { useGet } from "../api";
import { LevelMeter } from "../parts/LevelMeter";
import type { InputDevice } from "../records.generated";
import { Choice, type Option } from "../settings/fields";
import type { ViewProps } from "../state";

/** An interface that has just been plugged in should appear while the player is still looking. */
const RESCAN_MS = 3000;

export function InputView({ state }: ViewProps): JSX.Element {
  const [scan, setScan] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setScan((count) => count + 1), RESCAN_MS);
    return () => clearInterval(timer);
  }, []);
  const devices = useGet<InputDevice[]>("inputs", scan) ?? [];
  const inputs: Option[] = [
    ["auto", "Automatic"],
    ...devices.map(({ name, description }): Option => [name, description]),
    ["demo", "Demo guitarist"],
  ];
  const channels: Option[] = [
    ["loudest", "Whichever is loudest"],
    ...Array.from(
      { length: Math.max(2, state.input.channels) },
      (_, index): Option => [`${index + 1}`, `Input ${index + 1}`],
    ),
  ];
  return (
    <>
      <section class="card">
        <h2>Level</h2>
        <LevelMeter input={state.input} />
      </section>
      <section class="card">
        <h2>Source</h2>
        <Choice
          state={state}
          setting="input"
          label="Audio interface"
          options={inputs}
          hint={state.input.description}
        />
        <Choice
          state={state}
          setting="channel"
          label="The guitar is plugged into"
          options={channels}
        />
      </section>
    </>
  );
}
