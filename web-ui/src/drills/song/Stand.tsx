import type { JSX } from "preact";
import { Sheet } from "../../library/Sheet";
import { Fretboard } from "../../parts/Fretboard";
import type { Diagram, ProgressionTime, ProgressionView, Song } from "../../records.generated";
import { dotted, engraved } from "../../words";
import { readPattern, STROKES } from "../pattern";
import { Remark } from "../Remark";
import { LastBar, signOf } from "./BarMarks";
import { Result } from "./Result";

export const PROMPT = "Strum each chord as often as you like. The pedal follows you.";

function Shape(props: { id: string; name: string; diagram: Diagram | undefined }): JSX.Element {
  return (
    <figure class="shape-ahead">
      <figcaption>
        <span class="hint">{props.id}</span> <b id={props.id}>{engraved(props.name)}</b>
      </figcaption>
      {props.diagram && <Fretboard diagram={props.diagram} />}
    </figure>
  );
}

function Beat({ time, running }: { time: ProgressionTime; running: boolean }): JSX.Element {
  const bars = time.pattern ? readPattern(time.pattern).bars : [];
  return (
    <div class="beat">
      <p id="pulse" class="tally">
        {!running ? "Ready" : time.countingIn ? `Count ${time.pulse || ""}` : time.pulse}
      </p>
      <p>{bars.map((bar) => bar.map((stroke) => STROKES[stroke][0]).join("")).join(" | ")}</p>
      {running ? <LastBar time={time} /> : <p>Tap right. One bar counts you in.</p>}
      {time.silent && <p class="hint">No output: follow the amber light.</p>}
    </div>
  );
}

/** The sheet as on a music stand, over what is said of the last strum and the next two shapes. */
export function Stand({ song, view }: { song: Song; view: ProgressionView }): JSX.Element {
  const { at, marks, time, ended, result, underWay } = view.run;
  const struck = view.chord.verdict ? view.chord : view.playing;
  const over = ended ? result : undefined;
  return (
    <section id="progression" class="card stand" data-verdict={over ? undefined : struck?.verdict}>
      <header>
        <a href="#learn" title="Choose another song or lesson">
          {view.title || "Songs"}
        </a>
        <p class="hint">
          {dotted(
            view.capo > 0 && `Capo ${view.capo}`,
            !!view.soundsAs && `next sounds as ${engraved(view.soundsAs)}`,
            !!time && `${time.tempo} bpm in ${time.meter}`,
            view.loop !== undefined && `Loop: ${view.parts[view.loop]}`,
            !!result && !over && `Last ${result.percent}%`,
          )}
        </p>
      </header>
      <Sheet
        song={song}
        current={over ? undefined : { step: at, bar: time?.bar }}
        marks={marks}
        barMarks={time?.marks.map(signOf)}
      />
      {over ? (
        <Result result={over} />
      ) : (
        <footer>
          {time ? (
            <Beat time={time} running={underWay} />
          ) : (
            <Remark struck={struck} prompt={PROMPT} />
          )}
          <Shape id="next" name={view.chord.name} diagram={view.chord.diagram} />
          <Shape id="then" name={view.coming[0] ?? ""} diagram={view.after} />
        </footer>
      )}
    </section>
  );
}
