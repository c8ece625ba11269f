import type { ComponentType } from "preact";
import type { DrillView, State } from "../records.generated";
import type { ViewProps } from "../state";

export interface CardProps<View> extends ViewProps {
  view: View;
}

interface Listing {
  /** The drill's id on the pedal. */
  drill: string;
  /** Its button on the Play tab, if it has one. The lowest order comes first. */
  picker?: { title: string; order: number };
  /** Whether the drill has an example to hear. */
  audible?: boolean;
}

interface Definition<View> extends Listing {
  Live: ComponentType<CardProps<View>>;
  /** Measurements, which show only with the copy of the front panel. */
  Figures?: ComponentType<CardProps<View>>;
  /** Settings and lists, below the first screenful. */
  Details?: ComponentType<CardProps<View>>;
}

/** Its parts show nothing while another drill is active. */
export interface Card<View = DrillView> extends Listing {
  viewIn: (state: State) => View | undefined;
  Live: ComponentType<ViewProps>;
  Figures: ComponentType<ViewProps>;
  Details: ComponentType<ViewProps>;
}

/** The build lists every `*.card.tsx` in this folder. Each exports one of these as `card`. */
export function defineCard<View extends DrillView>(definition: Definition<View>): Card<View> {
  // A view's JSON does not name its record. The drill's id is all that tells them apart.
  const viewIn = (state: State): View | undefined =>
    state.drill === definition.drill ? (state.view as View) : undefined;
  const withView =
    (Part: ComponentType<CardProps<View>> | undefined): ComponentType<ViewProps> =>
    ({ state }) => {
      const view = viewIn(state);
      return Part && view ? <Part state={state} view={view} /> : null;
    };
  return {
    ...definition,
    viewIn,
    Live: withView(definition.Live),
    Figures: withView(definition.Figures),
    Details: withView(definition.Details),
  };
}
