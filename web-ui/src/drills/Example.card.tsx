import "./Course.css";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { silencePhone } from "../example";
import type { ExampleView } from "../records.generated";
import { engraved } from "../words";
import { type CardProps, defineCard } from "./card";

function Example({ view }: CardProps<ExampleView>): JSX.Element {
  // A stomp ends the example, and the pedal then judges whatever it hears.
  useEffect(() => silencePhone, []);
  return (
    <section id="example" class="card" role="status">
      <h2>Listen</h2>
      <p class="headline">{engraved(view.name)}</p>
      <p class="hint">
        {view.silent
          ? "The pedal has no output. Choose Hear it here instead."
          : "Nothing is judged until it ends. Tap either switch to stop."}
      </p>
    </section>
  );
}

export const card = defineCard<ExampleView>({ drill: "example", Live: Example });
