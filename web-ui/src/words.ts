/** Turns an API word such as "paper-phat" into "Paper phat". */
export function spoken(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1).replace(/-/g, " ");
}

/** Sets a chord's or note's name with real sharps and flats. */
export function engraved(name: string): string {
  return name.replace(/#/g, "♯").replace(/([A-G0-9])b/g, "$1♭");
}
