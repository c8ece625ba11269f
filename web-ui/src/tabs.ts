import type { ComponentType } from "preact";
import type { ViewProps } from "./state";
import { Chords } from "./views/Chords";
import { FirstRun } from "./views/FirstRun";
import { InputView } from "./views/InputView";
import { Learn } from "./views/Learn";
import { Maintenance } from "./views/Maintenance";
import { Network } from "./views/Network";
import { Play } from "./views/Play";
import { Progress } from "./views/Progress";
import { Recording } from "./views/Recording";
import { Settings } from "./views/Settings";

export interface Tab {
  /** What follows # in the address. */
  id: string;
  title: string;
  /** A stroked SVG path in a 24 by 24 box. A view without one has no place in the tab bar. */
  icon?: string;
  view: ComponentType<ViewProps>;
}

export const TABS: [Tab, ...Tab[]] = [
  {
    id: "play",
    title: "Play",
    view: Play,
    icon: "M12 22c-4-3-8-11-8-15 0-6 16-6 16 0 0 4-4 12-8 15z",
  },
  {
    id: "learn",
    title: "Learn",
    view: Learn,
    icon: "M12 6C9 4 6 4 3 5v14c3-1 6-1 9 1 3-2 6-2 9-1V5c-3-1-6-1-9 1zv14",
  },
  { id: "chords", title: "Chords", view: Chords, icon: "M5 3h14v18H5zM12 3v18M5 9h14M5 15h14" },
  { id: "progress", title: "Progress", view: Progress, icon: "M3 3v18h18M7 15l4-5 4 3 5-7" },
  { id: "input", title: "Input", view: InputView },
  { id: "network", title: "Wi-Fi", view: Network },
  { id: "recording", title: "Check a recording", view: Recording },
  { id: "pedal", title: "This pedal", view: Maintenance },
  { id: "start", title: "First run", view: FirstRun },
  {
    id: "settings",
    title: "Settings",
    view: Settings,
    icon: "M3 6h18M3 12h18M3 18h18M8 3v6M16 9v6M10 15v6",
  },
];
