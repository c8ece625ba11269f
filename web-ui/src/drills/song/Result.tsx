import type { JSX } from "preact";
import { call, useAttempt } from "../../api";
import type { SongResult } from "../../records.generated";
import { dotted, engraved } from "../../words";

function standing({ complete, newBest, best }: SongResult): string {
  if (!complete) {
    return "Only a part, so it sets no best";
  }
  if (best === undefined) {
    return "Your first result";
  }
  return newBest ? `A new best, up from ${best}%` : `Your best is ${best}%`;
}

/** The buttons are the footswitches, which do something else once the result is `past`. */
export function Result({ result, past }: { result: SongResult; past?: boolean }): JSX.Element {
  const [error, attempt] = useAttempt();
  const { percent, right, judged, total, aspects, costliest } = result;
  const tap = (foot: string) => () => void attempt(call("POST", "stomp", { foot, gesture: "tap" }));
  return (
    <div id="song-result" class="song-result">
      <p>
        <strong class="tally">{percent}% right</strong>{" "}
        {dotted(
          `${right} of ${judged} ${aspects.length > 0 ? "bars" : "chords"}`,
          judged < total && `${total - judged} not judged`,
        )}
      </p>
      <p class="hint">{dotted(standing(result), result.section ?? false, result.way)}</p>
      {aspects.length > 0 && (
        <p>{dotted(...aspects.map((one) => `${one.name} ${one.right}/${one.judged}`))}</p>
      )}
      {costliest.map(({ from, to, missed, tries }) => (
        <p key={`${from} ${to}`}>
          <strong>{engraved(`${from} to ${to}`)}</strong>: {missed} of {tries} missed
        </p>
      ))}
      {!past && (
        <div class="pair">
          <button id="song-again" type="button" onClick={tap("left")}>
            Again
          </button>
          {costliest.length > 0 && (
            <button id="song-practise" type="button" class="primary" onClick={tap("right")}>
              Practise {costliest.length === 1 ? "it" : "them"}
            </button>
          )}
        </div>
      )}
      <p class="error" role="alert">
        {error}
      </p>
    </div>
  );
}
