import type { ComponentType } from "preact";
import { Effects } from "../settings/Effects";
import type { ViewProps } from "../state";
import { Calibration, CalibrationDetails } from "./Calibration";
import { Changes, ChangesDetails } from "./Changes";
import { ChordCheck, ChordCheckDetails } from "./ChordCheck";
import { FreePlay } from "./FreePlay";
import { Jam, JamDetails } from "./Jam";
import { Lead, LeadDetails } from "./Lead";
import { LessonCard } from "./Lesson";
import { Menu } from "./Menu";
import { NetworkCard } from "./NetworkCard";
import { Progression } from "./Progression";
import { Strum, StrumDetails } from "./Strum";
import { Teaching } from "./Teaching";
import { Tuner } from "./Tuner";
import { WeakSpots, WeakSpotsDetails } from "./WeakSpots";
import { WiringTest } from "./WiringTest";

/** The live card of each drill, by the drill's id. */
export const CARDS: Record<string, ComponentType<ViewProps>> = {
  menu: Menu,
  tuner: Tuner,
  network: NetworkCard,
  lesson: LessonCard,
  wiring: WiringTest,
  "chord-check": ChordCheck,
  progression: Progression,
  changes: Changes,
  "weak-spots": WeakSpots,
  "free-play": FreePlay,
  strum: Strum,
  calibrate: Calibration,
  lead: Lead,
  jam: Jam,
  teach: Teaching,
};

/** The drills that the Play tab offers, with their titles. */
export const OFFERED: [string, string][] = [
  ["chord-check", "Chord check"],
  ["progression", "Song"],
  ["changes", "Minute changes"],
  ["weak-spots", "Weak spots"],
  ["strum", "Strum pattern"],
  ["lead", "Lead"],
  ["jam", "Jam"],
  ["free-play", "Free play"],
];

/** What a drill adds below the front panel, so that the footswitches stay in reach. */
export const DETAILS: Record<string, ComponentType<ViewProps>> = {
  strum: StrumDetails,
  calibrate: CalibrationDetails,
  lead: LeadDetails,
  jam: JamDetails,
  "free-play": Effects,
  changes: ChangesDetails,
  "weak-spots": WeakSpotsDetails,
  "chord-check": ChordCheckDetails,
};
