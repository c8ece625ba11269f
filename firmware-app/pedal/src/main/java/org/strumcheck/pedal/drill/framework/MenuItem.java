package org.strumcheck.pedal.drill.framework;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.store.LibraryStore;

/**
 * One line of the foot menu.
 *
 * @param label about fourteen letters fit the OLED
 * @param items the list that choosing it opens, if any
 * @param direct whether each line of that list has a stomp of its own
 */
public record MenuItem(
    String label,
    Runnable action,
    boolean closesMenu,
    @Nullable Supplier<List<MenuItem>> items,
    boolean direct) {
  /** Goes before the label of something done. The page may still ask for it by its plain name. */
  public static final String TICK = "✓ ";

  /** Acts, and goes back to playing. */
  public static MenuItem of(String label, Runnable action) {
    return new MenuItem(label, action, true, null, false);
  }

  /** Acts and stays, for what is chosen several times running, such as a faster tempo. */
  public static MenuItem repeating(String label, Runnable action) {
    return new MenuItem(label, action, false, null, false);
  }

  public static MenuItem list(String label, Supplier<List<MenuItem>> items) {
    return new MenuItem(label, () -> {}, false, items, false);
  }

  /** A list with a {@link Shortcut} for each line. Those that do not fit go under "More". */
  static MenuItem fork(String label, List<MenuItem> items) {
    int ways = Shortcut.ALL.size();
    List<MenuItem> shown = new ArrayList<>(items);
    if (items.size() > ways) {
      shown.subList(ways - 1, items.size()).clear();
      shown.add(fork("More", items.subList(ways - 1, items.size())));
    }
    return new MenuItem(label, () -> {}, false, () -> shown, true);
  }

  /**
   * A list of what the player has saved. An empty one is left out, since every line costs a stomp.
   */
  public static Optional<MenuItem> ofSaved(
      String label, List<LibraryStore.Entry> entries, Consumer<LibraryStore.Entry> choose) {
    List<MenuItem> saved =
        entries.stream().map(entry -> of(entry.name(), () -> choose.accept(entry))).toList();
    return saved.isEmpty() ? Optional.empty() : Optional.of(list(label, () -> saved));
  }
}
