import type { Feet, State } from "./records.generated";

export type Foot = keyof Feet;

export interface ViewProps {
  state: State;
}
