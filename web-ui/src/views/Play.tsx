import { CARDS } from "drill-cards";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { DrillPicker } from "../drills/DrillPicker";
import { FrontPanel } from "../parts/FrontPanel";
import { GuideStrip } from "../parts/GuideStrip";
import { HearIt } from "../parts/HearIt";
import { Icon } from "../parts/Icon";
import { InputStatus } from "../parts/InputStatus";
import { KeepAwake } from "../parts/KeepAwake";
import type { ViewProps } from "../state";
import { Welcome } from "./FirstRun";
import { useFullScreen } from "./play/useFullScreen";
import { usePanel } from "./play/usePanel";
import "./play/Play.css";
import "./play/cards.css";

const PANEL = "M4 3h16v18H4zM8 7h8v5H8zM8 17v.1M16 17v.1";
const MORE = "M12 4v16m-6-6 6 6 6-6";
const GROW = "M3 9V3h6M15 3h6v6M21 15v6h-6M9 21H3v-6";
const SHRINK = "M9 3v6H3M21 9h-6V3M15 21v-6h6M3 15h6v6";

/** The drill fills the screen. Its settings and lists follow below. */
export function Play({ state }: ViewProps): JSX.Element {
  const card = CARDS.find(({ drill }) => drill === state.drill);
  const [panel, togglePanel] = usePanel(state);
  const [full, setFull] = useFullScreen();
  const details = useRef<HTMLDivElement>(null);
  return (
    <>
      <div id="stage">
        <KeepAwake state={state} />
        <div class="toolbar">
          <DrillPicker state={state} />
          <InputStatus input={state.input} />
          <button
            id="show-panel"
            type="button"
            class="tool"
            aria-expanded={panel}
            onClick={togglePanel}
          >
            <Icon path={PANEL} />
            Pedal
          </button>
          <button
            id="show-details"
            type="button"
            class="tool"
            onClick={() => details.current?.scrollIntoView()}
          >
            <Icon path={MORE} />
            More
          </button>
          <button
            id="full-screen"
            type="button"
            class="tool"
            aria-label="Full screen"
            onClick={() => setFull(true)}
          >
            <Icon path={GROW} />
            Full
          </button>
        </div>
        {state.settings.firstRun === "true" && <Welcome />}
        {state.guide && <GuideStrip guide={state.guide} />}
        <div class="floor">
          <div class="live">{card && <card.Live state={state} />}</div>
          {panel && !full && (
            <aside>
              {card && <card.Figures state={state} />}
              <FrontPanel state={state} />
            </aside>
          )}
        </div>
        {full && (
          <button
            id="leave-full-screen"
            type="button"
            aria-label="Leave full screen"
            onClick={() => setFull(false)}
          >
            <Icon path={SHRINK} />
          </button>
        )}
      </div>
      <div id="details" ref={details}>
        {card?.audible && <HearIt />}
        {card && !state.guide && <card.Details state={state} />}
      </div>
    </>
  );
}
