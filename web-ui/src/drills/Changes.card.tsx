import type { JSX } from "preact";
import type { ChangesView } from "../records.generated";
import { Typed } from "../settings/fields";
import { dotted, engraved } from "../words";
import { type CardProps, defineCard } from "./card";
import { Flaws, FlawText } from "./Flaws";
import { NowAndNext } from "./NowAndNext";

const pairOf = ({ first, second }: ChangesView): string => engraved(`${first} and ${second}`);

function bestOf({ best, bestCleanOnly }: ChangesView): string {
  return best === 0 ? "No best yet" : `${bestCleanOnly ? "Old best" : "Best"} ${best}`;
}

function Tally({ changes }: { changes: number }): JSX.Element {
  return (
    <p id="tally">
      <strong class="tally">{changes}</strong> {changes === 1 ? "change" : "changes"}
    </p>
  );
}

function Result({ view }: { view: ChangesView }): JSX.Element {
  const [commonest] = view.flaws;
  return (
    <section id="changes" class="card minute-result" role="status">
      <h2>{pairOf(view)} in a minute</h2>
      <Tally changes={view.changes} />
      <p>
        {dotted(`${view.clean} clean`, view.changes > view.best ? "✓ A new best" : bestOf(view))}
      </p>
      {commonest && (
        <p class="hint">
          <FlawText flaw={commonest} />
        </p>
      )}
    </section>
  );
}

function Changes({ view }: CardProps<ChangesView>): JSX.Element {
  if (view.phase === "done") {
    return <Result view={view} />;
  }
  return (
    <NowAndNext
      id="changes"
      playing={view.playing}
      next={view.chord}
      soundsAs={view.soundsAs}
      prompt={`Change between ${pairOf(view)}. Your first ${engraved(view.first)} starts the minute.`}
    >
      <Tally changes={view.changes} />
      <p class="coming">{dotted(`${view.secondsLeft} s`, `${view.clean} clean`)}</p>
      <p class="hint">{bestOf(view)}</p>
    </NowAndNext>
  );
}

function ChangesDetails({ state, view }: CardProps<ChangesView>): JSX.Element {
  return (
    <>
      {view.bestCleanOnly && (
        <p id="old-best" class="hint">
          Your best of {view.best} was counted the old way: clean changes only.
        </p>
      )}
      <Flaws played={view.changes} clean={view.clean} flaws={view.flaws} />
      <section class="card">
        <Typed
          state={state}
          setting="changes"
          label="Your own two chords"
          hint="Names or shapes, such as G Cadd9."
        />
      </section>
    </>
  );
}

export const card = defineCard<ChangesView>({
  drill: "changes",
  audible: true,
  picker: { title: "Minute changes", order: 30 },
  Live: Changes,
  Details: ChangesDetails,
});
