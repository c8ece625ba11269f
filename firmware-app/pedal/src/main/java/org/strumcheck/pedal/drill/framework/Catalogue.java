package org.strumcheck.pedal.drill.framework;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.strumcheck.pedal.store.Setting;

/**
 * The drills that a {@link Session} can run.
 *
 * @param active the setting that chooses among the types
 * @param tuner what holding the right switch opens
 */
public record Catalogue(List<DrillType> types, Setting<DrillType> active, Cover tuner) {
  /** What the foot menu offers below the active drill's own options. */
  List<MenuItem> mainMenu(DrillContext context) {
    List<MenuItem> items = new ArrayList<>();
    items.add(MenuItem.list("Drills", () -> offered(MenuOffer.Place.DRILLS, context)));
    items.addAll(offered(MenuOffer.Place.MAIN, context));
    return items;
  }

  List<MenuItem> offered(MenuOffer.Place place, DrillContext context) {
    return types.stream()
        .flatMap(type -> type.offers().stream())
        .filter(offer -> offer.place() == place)
        .sorted(Comparator.comparingInt(MenuOffer::rank))
        .flatMap(offer -> offer.line().apply(context).stream())
        .toList();
  }
}
