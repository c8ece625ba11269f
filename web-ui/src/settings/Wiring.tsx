import type { JSX } from "preact";
import { call, changeSettings, useAttempt } from "../api";
import { card as wiringTest } from "../drills/WiringTest.card";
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

const BRIGHTNESS = ["Dimmest", "Dim", "Medium", "Bright", "Brightest"];

function pinName(pin: string): string {
  return pin === "14" || pin === "15" ? `GPIO ${pin} (avoid: serial console)` : `GPIO ${pin}`;
}

async function startTest(): Promise<void> {
  await changeSettings({ drill: "wiring" });
  await call("POST", "drill/resume", {});
}

export function Wiring({ state, catalogue }: SectionProps): JSX.Element {
  const [error, attempt] = useAttempt();
  const options = (setting: string, words: (value: string) => string): Option[] =>
    optionsOf(catalogue[setting]).map(([value]) => [
      value,
      value === "none" ? "Not fitted" : words(value),
    ]);
  return (
    <section class="card">
      <h2>Switches, display and pins</h2>
      {state.drill === wiringTest.drill ? (
        <wiringTest.Live state={state} />
      ) : (
        <button id="test-wiring" type="button" onClick={() => attempt(startTest())}>
          Test the wiring
        </button>
      )}
      <p class="error" role="alert">
        {error}
      </p>
      {["left", "right"].map((foot) => (
        <Choice
          key={foot}
          state={state}
          setting={`switch.${foot}`}
          label={`The ${foot} switch is`}
          options={[
            ["normally-open", "Momentary, normally open"],
            ["normally-closed", "Momentary, normally closed"],
            ["latching", "Latching: stomp twice to hold"],
          ]}
        />
      ))}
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
          setting="display.rotation"
          label="Rotation"
          options={[
            ["0", "Upright"],
            ["180", "Turned 180°"],
          ]}
        />
        <Choice
          state={state}
          setting="display.brightness"
          label="Brightness"
          options={options("display.brightness", (level) => BRIGHTNESS[Number(level) - 1] ?? level)}
        />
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
            options={options(setting, pinName)}
          />
        ))}
      </div>
    </section>
  );
}
