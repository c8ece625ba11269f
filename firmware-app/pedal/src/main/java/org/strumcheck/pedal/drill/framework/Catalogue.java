package org.strumcheck.pedal.drill.framework;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.strumcheck.pedal.store.Setting;

/**
 * The drills that a {@link Session} can run.
 *
 * @param active the setting that chooses among the types
 * @param tuner what holding the right switch opens
 * @param shelves how the jump groups the drills, lowest ranks first
 * @param firstTries what "Recent" offers until the player has been round some drills
 */
public record Catalogue(
    List<DrillType> types,
    Setting<DrillType> active,
    Cover tuner,
    List<Shelf> shelves,
    List<DrillType> firstTries) {
  /** The ids of the drills that were left last, the latest first. Unknown ones are passed over. */
  public static final Setting<List<String>> RECENT = Setting.ofIds("recent");

  /** A fork's worth, and one over for the drill that is active. */
  private static final int MOST_RECENT = Shortcut.ALL.size() + 1;

  /** The drills whose ranks run from one number to just below another. */
  public record Shelf(String title, int from, int below) {}

  /** What the foot menu offers above the active drill's own options. */
  List<MenuItem> topMenu(DrillContext context) {
    List<DrillType> left =
        context.settings().get(RECENT).stream()
            .flatMap(id -> types.stream().filter(type -> type.id().equals(id)))
            .toList();
    List<MenuItem> recent =
        Stream.concat(left.stream(), firstTries.stream())
            .distinct()
            .filter(type -> !type.equals(context.active()))
            .flatMap(type -> lines(offers(type, MenuOffer.Place.DRILLS), context).stream())
            .limit(Shortcut.ALL.size())
            .toList();
    List<MenuItem> items = new ArrayList<>();
    items.add(MenuItem.fork(left.isEmpty() ? "Start here" : "Recent", recent));
    items.addAll(lines(offers(MenuOffer.Place.TOP), context));
    return items;
  }

  /** What it offers below them. */
  List<MenuItem> mainMenu(DrillContext context) {
    List<MenuItem> items = new ArrayList<>();
    items.add(MenuItem.list("Drills", () -> lines(offers(MenuOffer.Place.DRILLS), context)));
    items.addAll(lines(offers(MenuOffer.Place.MAIN), context));
    return items;
  }

  /** Every listed drill, each at the end of stomps that are always the same. */
  MenuItem jump(DrillContext context) {
    List<MenuItem> forks = new ArrayList<>();
    for (Shelf shelf : shelves) {
      Stream<MenuOffer> shelved =
          offers(MenuOffer.Place.DRILLS)
              .filter(offer -> offer.rank() >= shelf.from() && offer.rank() < shelf.below());
      forks.add(MenuItem.fork(shelf.title(), lines(shelved, context)));
    }
    return MenuItem.fork("Jump", forks);
  }

  void noteLeft(DrillType type, DrillContext context) {
    if (offers(type, MenuOffer.Place.DRILLS).findAny().isPresent()) {
      Stream<String> ids =
          Stream.concat(Stream.of(type.id()), context.settings().get(RECENT).stream());
      context.remember(RECENT, ids.distinct().limit(MOST_RECENT).toList());
    }
  }

  private Stream<MenuOffer> offers(MenuOffer.Place place) {
    return types.stream().flatMap(type -> offers(type, place));
  }

  private static Stream<MenuOffer> offers(DrillType type, MenuOffer.Place place) {
    return type.offers().stream().filter(offer -> offer.place() == place);
  }

  private static List<MenuItem> lines(Stream<MenuOffer> offers, DrillContext context) {
    return offers
        .sorted(Comparator.comparingInt(MenuOffer::rank))
        .flatMap(offer -> offer.line().apply(context).stream())
        .toList();
  }
}
