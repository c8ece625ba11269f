package org.strumcheck.pedal.drill.framework;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The foot convention. Taps go to whatever is in front. Holding left opens the menu and holding
 * right the tuner, over a drill that keeps its place.
 */
final class Footwork {
  private final Catalogue catalogue;
  private final DrillContext context;
  private final Supplier<Drill> drill;

  /** The presses that have already been taken as taps, and by whom. */
  private final Map<Stomp.Foot, Drill> tappedEarly = new EnumMap<>(Stomp.Foot.class);

  private final List<MenuItem> coverItems = new ArrayList<>();
  private final List<MenuItem> lastItems = new ArrayList<>();
  private @Nullable Drill cover;
  private String coverId = "";

  Footwork(Catalogue catalogue, DrillContext context, Supplier<Drill> drill) {
    this.catalogue = catalogue;
    this.context = context;
    this.drill = drill;
  }

  /** The menu or the tuner if one is open, or else the drill. */
  Drill front() {
    return cover == null ? drill.get() : cover;
  }

  String frontId(String drillId) {
    return cover == null ? drillId : coverId;
  }

  void tick() {
    if (cover != null) {
      cover.tick();
    }
  }

  void stomped(Stomp stomp) {
    Stomp.Foot foot = stomp.foot();
    Drill tapped = tappedEarly.remove(foot);
    switch (stomp.gesture()) {
      case PRESS -> {
        if (front().tapsOnPress(foot)) {
          tappedEarly.put(foot, front());
          front().stomped(new Stomp(foot, Stomp.Gesture.TAP, stomp.at()));
        }
      }
      case TAP -> {
        if (tapped == null) {
          front().stomped(stomp);
        }
      }
      case HOLD -> {
        if (front().equals(tapped)) {
          front().untap();
        }
        held(foot);
      }
    }
  }

  private void held(Stomp.Foot foot) {
    if (foot == Stomp.Foot.RIGHT) {
      if (cover != null && coverId.equals(catalogue.tuner().id())) {
        uncover();
      } else {
        open(catalogue.tuner());
      }
    } else if (cover instanceof Menu menu) {
      menu.back();
    } else {
      openMenu();
    }
  }

  /** The page's requests: three that always work, and the rest for what is in front. */
  void act(String action, Map<String, String> arguments) {
    switch (action) {
      case "menu" -> openMenu();
      case "tuner" -> open(catalogue.tuner());
      case "resume" -> uncover();
      default -> front().act(action, arguments);
    }
  }

  private void openMenu() {
    open("menu", new Menu(context, this::menuItems, this::uncover));
  }

  void addToMenu(MenuItem item) {
    lastItems.add(item);
  }

  void addToMenu(String label, Cover offered) {
    coverItems.add(MenuItem.repeating(label, () -> open(offered)));
  }

  private List<MenuItem> menuItems() {
    List<MenuItem> items = new ArrayList<>(drill.get().options());
    items.addAll(catalogue.mainMenu(context));
    items.addAll(coverItems);
    items.addAll(lastItems);
    return items;
  }

  /** Leaves a menu or tuner that is open alone. */
  void introduce(Cover offered) {
    if (cover == null) {
      open(offered);
    }
  }

  private void open(Cover chosen) {
    open(chosen.id(), chosen.opener().open(context, drill.get(), this::uncover));
  }

  private void open(String id, Drill opened) {
    if (cover == null) {
      drill.get().pause();
    }
    cover = opened;
    coverId = id;
  }

  void uncover() {
    cover = null;
  }
}
