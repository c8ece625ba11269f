import type { Adapted, Trial } from "./records.generated";

const MARKED = { hand: "directions were right", guitar: "chords passed" };

/** How much teaching helped, on the strokes that it held back. */
export function trialInWords(part: Adapted["part"], trial: Trial): string {
  const before = `${trial.rightBefore} of ${trial.answers} ${MARKED[part]}`;
  switch (trial.result) {
    case "better":
      return `Learnt: ${before} before, and ${trial.rightAfter} now.`;
    case "no-better":
      return `No change: ${before} already, and teaching did not clearly do better.`;
    case "too-few":
      return "No change: too few strokes were heard clearly. Tune up and try again.";
    case "alike":
      return "No change: down and up sounded alike. Follow the arrow and try again.";
  }
}
