import type { JSX } from "preact";
import type { StateInput } from "../records.generated";
import { Icon, TICK, WARNING } from "./Icon";

const WORDS: Record<StateInput["status"], string> = {
  waiting: "No input",
  ended: "File ended",
  "no-signal": "No signal",
  listening: "Listening",
  clipping: "Too loud",
};

export function InputStatus({ input }: { input: StateInput }): JSX.Element {
  const fine = input.status === "listening" && !input.demo;
  return (
    <a id="input-status" class={fine ? "status" : "status attention"} href="#input">
      <Icon path={input.demo ? "M7 4v16l13-8z" : fine ? TICK : WARNING} />
      {input.demo ? "Demo guitarist" : WORDS[input.status]}
    </a>
  );
}
