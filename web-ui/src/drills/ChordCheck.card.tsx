import "./ChordCheck.css";
import type { JSX } from "preact";
import { Fretboard } from "../parts/Fretboard";
import { DirectionMark } from "../parts/Marks";
import { StrokeFacts } from "../parts/StrokeFacts";
import type { ChordCheckView } from "../records.generated";
import { dotted, engraved } from "../words";
import { type CardProps, defineCard } from "./card";
import { Remark } from "./Remark";
import { StringCheckOffer } from "./StringCheckOffer";

function ChordCheck({ state, view }: CardProps<ChordCheckView>): JSX.Element {
  const capo = state.settings.capo;
  return (
    <section id="chord-check" class="card chord-check" data-verdict={view.verdict}>
      <div class="reading">
        <h2 class={view.name.length > 4 ? "long" : ""}>
          <a id="target" href="#chords" title="Choose another chord">
            {engraved(view.name)}
          </a>
        </h2>
        <Remark struck={view} prompt="Strum the chord and let it ring." />
        <div>
          {state.feet.right.tap === "Strings" && <StringCheckOffer />}
          {view.direction && <DirectionMark direction={view.direction} />}
          <p class="hint">
            {dotted(
              capo !== "0" && `Capo ${capo}`,
              view.judged > 0 && `${view.clean} of ${view.judged} clean`,
            )}
          </p>
        </div>
      </div>
      {view.diagram ? (
        <Fretboard diagram={view.diagram} />
      ) : (
        <p class="hint">No fingering is known for this chord in this tuning.</p>
      )}
    </section>
  );
}

function ChordCheckFigures({ view }: CardProps<ChordCheckView>): JSX.Element {
  return <StrokeFacts sweep={view.sweep} confidence={view.confidence} />;
}

export const card = defineCard<ChordCheckView>({
  drill: "chord-check",
  audible: true,
  picker: { title: "Chord check", order: 10 },
  Live: ChordCheck,
  Figures: ChordCheckFigures,
});
