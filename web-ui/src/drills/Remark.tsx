import type { JSX } from "preact";
import { VerdictMark } from "../parts/Marks";
import type { Advice, ChordCheckView } from "../records.generated";
import { engraved } from "../words";

const spelt = ({ finding, remedy }: Advice): string => `${finding}: ${remedy}`;

/** "That was Asus4" does not say what to do, but a sentence that names a string does. */
function withAdvice(sentence: string, advice: Advice | undefined): string {
  return advice && !sentence.includes(" string (") ? `${sentence}. ${spelt(advice)}` : sentence;
}

/** The verdict on the last strum and what to do about it, or a prompt before the first. */
export function Remark(props: { struck: ChordCheckView | undefined; prompt: string }): JSX.Element {
  const { verdict, sentence, advice, tip } = props.struck ?? {};
  return (
    <div class="remark" aria-live="polite">
      {verdict && <VerdictMark verdict={verdict} />}
      {tip ? (
        <p id="tip">
          <strong>Tip</strong> {engraved(spelt(tip))}
        </p>
      ) : (
        <p id="sentence">{sentence ? engraved(withAdvice(sentence, advice)) : props.prompt}</p>
      )}
    </div>
  );
}
