/** Turns an API word such as "paper-phat" into "Paper phat". */
export function spoken(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1).replace(/-/g, " ");
}

const SYLLABLES = ["La", "Si", "Do", "Re", "Mi", "Fa", "Sol"];

/** The root or bass of a chord or note. The pedal's `ChordNaming` has the same rule. */
const ROOT = /(?<![\p{L}0-9#])([A-G])([#b]?)(?=(?:maj|min|mi|m|M|dim|aug|sus|add|Δ|ø)*(?!\p{L}))/gu;

let naming: string | undefined;

/** Takes the setting `chordNames`, before anything is drawn. */
export function nameChordsIn(setting: string | undefined): void {
  naming = setting;
}

function renamed(root: string, letter: string, sign: string): string {
  switch (naming) {
    case "solfege":
      return `${SYLLABLES["ABCDEFG".indexOf(letter)]}${sign.replace("b", "♭")}`;
    case "german":
      return root === "Bb" ? "B" : root.replace("B", "H");
    default:
      return root;
  }
}

/** Sets the chords and notes in a text as the player names them, with real sharps and flats. */
export function engraved(name: string): string {
  return name
    .replace(ROOT, renamed)
    .replace(/#/g, "♯")
    .replace(/([A-G0-9])b/g, "$1♭");
}

const ORDINALS = ["1st", "2nd", "3rd", "4th", "5th", "6th"];

/**
 * What the pedal calls a string: "5th string (A)". The open strings run from the 6th, with or
 * without their octaves.
 */
export function stringLabel(string: number, openStrings: string[]): string {
  const letter = (openStrings[6 - string] ?? "").replace(/\d/g, "");
  return `${ORDINALS[string - 1]} string (${engraved(letter)})`;
}

/** Joins the facts that apply into one line. */
export function dotted(...facts: (string | false)[]): string {
  return facts.filter(Boolean).join(" · ");
}

/** The OLED's free play has the same limit for a note in tune. */
export function tuningInWords(cents: number): string {
  const size = Math.abs(cents);
  const way = cents < 0 ? "flat" : "sharp";
  return size <= 10 ? "in tune" : size <= 25 ? `a little ${way}` : way;
}

/** Takes the decibels of note over noise. The lead drill calls under 10 noisy too. */
export function toneInWords(decibels: number): string {
  return decibels < 10 ? "noisy" : decibels < 18 ? "fair" : "clear";
}
