/** Turns an API word such as "paper-phat" into "Paper phat". */
export function spoken(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1).replace(/-/g, " ");
}

/** Sets a chord's or note's name with real sharps and flats. */
export function engraved(name: string): string {
  return name.replace(/#/g, "♯").replace(/([A-G0-9])b/g, "$1♭");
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
