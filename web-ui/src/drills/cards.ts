import type { ComponentType } from "preact";
import type { ViewProps } from "../state";
import { ChordCheck } from "./ChordCheck";
import { Teaching } from "./Teaching";

/** The live card of each drill, by the drill's id. */
export const CARDS: Record<string, ComponentType<ViewProps>> = {
  "chord-check": ChordCheck,
  teach: Teaching,
};
