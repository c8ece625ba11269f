import type { JSX } from "preact";
import { Choice, type Option, optionsOf, type SectionProps } from "./fields";

const PINS: [string, string][] = [
  ["pin.green", "Green LED"],
  ["pin.amber", "Amber LED"],
  ["pin.red", "Red LED"],
  ["pin.down", "Down LED"],
  ["pin.up", "Up LED"],
  ["pin.left", "Left switch"],
  ["pin.right", "Right switch"],
];

export function Wiring({ state, catalogue }: SectionProps): JSX.Element {
  const options = (setting: string, words: (value: string) => string): Option[] =>
    optionsOf(catalogue[setting]).map(([value]) => [
      value,
      value === "none" ? "Not fitted" : words(value),
    ]);
  return (
    <section class="card">
      <h2>Wiring</h2>
      <Choice
        state={state}
        setting="display"
        label="Display"
        options={options("display", (chip) => chip.toUpperCase())}
        hint="Most 0.96 inch displays are SSD1306, and most 1.3 inch ones SH1106."
      />
      <div class="pair">
        <Choice
          state={state}
          setting="display.bus"
          label="I2C bus"
          options={options("display.bus", String)}
        />
        <Choice
          state={state}
          setting="display.address"
          label="I2C address"
          options={options("display.address", String)}
        />
        {PINS.map(([setting, label]) => (
          <Choice
            key={setting}
            state={state}
            setting={setting}
            label={label}
            options={options(setting, (pin) => `GPIO ${pin}`)}
          />
        ))}
      </div>
    </section>
  );
}
