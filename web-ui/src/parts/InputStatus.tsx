import type { JSX } from "preact";
import type { Input } from "../state";
import { Icon, TICK, WARNING } from "./Icon";

const WORDS: Record<Input["status"], string> = {
  waiting: "No input",
  ended: "File ended",
  "no-signal": "No signal",
  listening: "Listening",
  clipping: "Clipping",
};

export function InputStatus({ input }: { input: Input }): JSX.Element {
  const fine = input.status === "listening" && !input.demo;
  return (
    <a id="input-status" class={fine ? "status" : "status attention"} href="#input">
      <Icon path={input.demo ? "M7 4v16l13-8z" : fine ? TICK : WARNING} />
      {input.demo ? "Demo guitarist" : WORDS[input.status]}
    </a>
  );
}
