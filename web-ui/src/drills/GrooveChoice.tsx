import type { JSX } from "preact";
import { Choice } from "../settings/fields";
import type { ViewProps } from "../state";

export function GrooveChoice({ state }: ViewProps): JSX.Element {
  return (
    <Choice
      state={state}
      setting="output.groove"
      label="Keep time with"
      options={[
        ["click", "A click"],
        ["drums", "Drums"],
      ]}
    />
  );
}
