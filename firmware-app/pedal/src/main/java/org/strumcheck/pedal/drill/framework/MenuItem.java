package org.strumcheck.pedal.drill.framework;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.store.LibraryStore;

/**
 * One line of the foot menu.
 *
 * @param label about twenty letters fit the OLED
 * @param items the list that choosing it opens, if any
 */
public record MenuItem(
    String label, Runnable action, boolean closesMenu, @Nullable Supplier<List<MenuItem>> items) {
  /** Acts, and goes back to playing. */
  public static MenuItem of(String label, Runnable action) {
    return new MenuItem(label, action, true, null);
  }

  /** Acts and stays, for what is chosen several times running, such as a faster tempo. */
  public static MenuItem repeating(String label, Runnable action) {
    return new MenuItem(label, action, false, null);
  }

  public static MenuItem list(String label, Supplier<List<MenuItem>> items) {
    return new MenuItem(label, () -> {}, false, items);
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
