import { send } from "./api";

/** Long enough for the browser to have begun saving. */
const LINK_MS = 60_000;

/** Fetched first, so that a refusal is shown and not saved as if it were the file. */
export async function download(path: string, name: string): Promise<void> {
  saveAs(await (await send("GET", path, null)).blob(), name);
}

export function saveAs(content: Blob, name: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), LINK_MS);
}
