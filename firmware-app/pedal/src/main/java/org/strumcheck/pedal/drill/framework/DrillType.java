package org.strumcheck.pedal.drill.framework;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.strumcheck.pedal.store.SettingGroup;

/**
 * All that the pedal knows of a drill before it starts.
 *
 * @param id its name in the {@code drill} setting, and that of its card on the page
 * @param title its name for the player
 * @param settings those that belong to this drill
 */
public record DrillType(
    String id,
    String title,
    SettingGroup settings,
    Function<DrillContext, Drill> start,
    Screen<?> screen,
    List<MenuOffer> offers) {

  /** A drill that the foot menu does not offer. */
  public DrillType(
      String id,
      String title,
      SettingGroup settings,
      Function<DrillContext, Drill> start,
      Screen<?> screen) {
    this(id, title, settings, start, screen, List.of());
  }

  /** Lists its title under "Drills", where lower ranks come first. */
  public DrillType listedAt(int rank) {
    return offering(MenuOffer.Place.DRILLS, rank, context -> Optional.of(starter(context)));
  }

  /** Adds a line of its own making to the foot menu. */
  public DrillType offering(
      MenuOffer.Place place, int rank, Function<DrillContext, Optional<MenuItem>> line) {
    List<MenuOffer> more =
        Stream.concat(offers.stream(), Stream.of(new MenuOffer(place, rank, line))).toList();
    return new DrillType(id, title, settings, start, screen, more);
  }

  /** A line that bears its title and starts it. */
  public MenuItem starter(DrillContext context) {
    return MenuItem.of(title, () -> context.start(this));
  }
}
