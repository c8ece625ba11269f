import "./FrontPanel.css";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Led } from "../records.generated";
import type { ViewProps } from "../state";
import { Footswitch } from "./Footswitch";

const LEDS: Led[] = ["down", "green", "amber", "red", "up"];
const VERDICTS = { down: "Down", green: "Good", amber: "Almost", red: "Wrong", up: "Up" };
/** What the lights mean in the drills that use them for something else. */
const MEANINGS: Record<string, Partial<Record<Led, string>>> = {
  tuner: { green: "In tune", amber: "Flat", red: "Sharp" },
  strum: { amber: "Beat" },
  jam: { amber: "Beat" },
  calibrate: { green: "Saved", amber: "Busy", red: "Failed" },
  teach: { green: "Kept", amber: "Again" },
  wiring: { green: "Green", amber: "Amber", red: "Red" },
};
const WIDTH = 128;
const HEIGHT = 64;
const LIT = [205, 236, 255, 255];

/** Paints the display's own bytes: eight pages of 128 columns, lowest bit on top. */
function Oled({ base64 }: { base64: string }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const bytes = atob(base64);
    const image = new ImageData(WIDTH, HEIGHT);
    for (let y = 0; y < HEIGHT; y++) {
      for (let x = 0; x < WIDTH; x++) {
        if ((bytes.charCodeAt((y >> 3) * WIDTH + x) >> (y & 7)) & 1) {
          image.data.set(LIT, 4 * (y * WIDTH + x));
        }
      }
    }
    canvas.current?.getContext("2d")?.putImageData(image, 0, 0);
  }, [base64]);
  return (
    <canvas
      id="oled"
      ref={canvas}
      width={WIDTH}
      height={HEIGHT}
      role="img"
      aria-label="The pedal's display"
    />
  );
}

export function FrontPanel({ state }: ViewProps): JSX.Element {
  return (
    <section class="pedal" aria-label="Front panel">
      <div class="leds">
        {LEDS.map((led) => {
          const word = MEANINGS[state.drill]?.[led] ?? VERDICTS[led];
          const lit = state.panel.leds.includes(led);
          return (
            <span
              key={led}
              class="led"
              data-led={led}
              data-lit={String(lit)}
              role="img"
              aria-label={`${word} light ${lit ? "on" : "off"}`}
            >
              {word}
            </span>
          );
        })}
      </div>
      <Oled base64={state.panel.oled} />
      <div class="pair">
        <Footswitch foot="left" label={state.feet.left} />
        <Footswitch foot="right" label={state.feet.right} />
      </div>
    </section>
  );
}
