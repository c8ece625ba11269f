import { useEffect, useState } from "preact/hooks";

/** Hides the page's bars, and the browser's too where it allows that. An iPhone does not. */
export function useFullScreen(): [boolean, (full: boolean) => void] {
  const [full, setFull] = useState(false);
  useEffect(() => {
    if (!full) {
      return undefined;
    }
    const root = document.documentElement;
    const follow = (): void => setFull(document.fullscreenElement !== null);
    root.classList.add("full");
    scrollTo(0, 0);
    document.addEventListener("fullscreenchange", follow);
    root.requestFullscreen?.().catch(() => {});
    return () => {
      root.classList.remove("full");
      document.removeEventListener("fullscreenchange", follow);
      if (document.fullscreenElement) {
        void document.exitFullscreen();
      }
    };
  }, [full]);
  return [full, setFull];
}
