import type { JSX } from "preact";
import { CARDS, DETAILS } from "../drills/cards";
import { DrillPicker } from "../drills/DrillPicker";
import { FrontPanel } from "../parts/FrontPanel";
import type { ViewProps } from "../state";
import { Welcome } from "./FirstRun";

export function Play({ state }: ViewProps): JSX.Element {
  const Card = CARDS[state.drill];
  const Details = DETAILS[state.drill];
  return (
    <>
      {state.settings.firstRun === "true" && <Welcome />}
      <DrillPicker state={state} />
      {Card && <Card state={state} />}
      <FrontPanel state={state} />
      {Details && <Details state={state} />}
    </>
  );
}
