import { CARDS } from "drill-cards";
import type { JSX } from "preact";
import { DrillPicker } from "../drills/DrillPicker";
import { FrontPanel } from "../parts/FrontPanel";
import { GuideStrip } from "../parts/GuideStrip";
import { HearIt } from "../parts/HearIt";
import type { ViewProps } from "../state";
import { Welcome } from "./FirstRun";

export function Play({ state }: ViewProps): JSX.Element {
  const card = CARDS.find(({ drill }) => drill === state.drill);
  return (
    <>
      {state.settings.firstRun === "true" && <Welcome />}
      <DrillPicker state={state} />
      {state.guide && <GuideStrip guide={state.guide} />}
      {card && <card.Live state={state} />}
      <FrontPanel state={state} />
      {card?.audible && <HearIt />}
      {card && !state.guide && <card.Details state={state} />}
    </>
  );
}
