import type { ComponentType } from "preact";
import type { ViewProps } from "../state";
import { ChordCheck, ChordCheckDetails } from "./ChordCheck";
import { FreePlay } from "./FreePlay";
import { Teaching } from "./Teaching";

/** The live card of each drill, by the drill's id. */
export const CARDS: Record<string, ComponentType<ViewProps>> = {
  "chord-check": ChordCheck,
  "free-play": FreePlay,
  teach: Teaching,
};

/** The drills that the Play tab offers, with their titles. */
export const OFFERED: [string, string][] = [
  ["chord-check", "Chord check"],
  ["free-play", "Free play"],
];

/** What a drill adds below the front panel, so that the footswitches stay in reach. */
export const DETAILS: Record<string, ComponentType<ViewProps>> = {
  "chord-check": ChordCheckDetails,
};
