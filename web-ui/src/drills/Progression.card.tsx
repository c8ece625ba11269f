import "./song/song.css";
import type { JSX } from "preact";
import { Sheet, useCurrentSong } from "../library/Sheet";
import type { ProgressionView, Song } from "../records.generated";
import { dotted, engraved } from "../words";
import { type CardProps, defineCard } from "./card";
import { NowAndNext } from "./NowAndNext";
import { BarFaults } from "./song/BarMarks";
import { Controls } from "./song/Controls";
import { Result } from "./song/Result";
import { PROMPT, Stand } from "./song/Stand";

/** A row of chords, as in a lesson, has nothing to read: the room goes to advice instead. */
function isJustChords({ sections }: Song, view: ProgressionView): boolean {
  const lines = sections.flatMap((section) => section.lines);
  return (
    !view.run.time &&
    lines.length === 1 &&
    lines.every(({ barred, pieces }) => !barred && pieces.every(({ lyric }) => !lyric.trim()))
  );
}

function Chords({ view }: { view: ProgressionView }): JSX.Element {
  return (
    <NowAndNext
      id="progression"
      playing={view.playing}
      next={view.chord}
      soundsAs={view.soundsAs}
      prompt={PROMPT}
    >
      <p class="coming">Then {engraved(view.coming.join(" "))}</p>
      <p class="hint">
        {dotted(
          `${view.step}/${view.steps}`,
          view.capo > 0 && `Capo ${view.capo}`,
          view.rounds > 0 && `Round ${view.rounds + 1}`,
        )}
      </p>
      <a href="#learn" title="Choose another song or lesson">
        {view.title}
      </a>
    </NowAndNext>
  );
}

function Progression({ state, view }: CardProps<ProgressionView>): JSX.Element {
  const song = useCurrentSong(state);
  const { ended, result } = view.run;
  if (song && !isJustChords(song, view)) {
    return <Stand song={song} view={view} />;
  }
  return ended && result ? (
    <section id="progression" class="card">
      <Result result={result} />
      {song && <Sheet song={song} marks={view.run.marks} />}
    </section>
  ) : (
    <Chords view={view} />
  );
}

function ProgressionDetails({ state, view }: CardProps<ProgressionView>): JSX.Element {
  const { ended, result, time } = view.run;
  return (
    <>
      <Controls state={state} view={view} />
      {result && !ended && (
        <section class="card">
          <h2>Last round</h2>
          <Result result={result} past />
        </section>
      )}
      {time && <BarFaults marks={time.marks} />}
    </>
  );
}

export const card = defineCard<ProgressionView>({
  drill: "progression",
  audible: true,
  picker: { title: "Song", order: 20 },
  Live: Progression,
  Details: ProgressionDetails,
});
