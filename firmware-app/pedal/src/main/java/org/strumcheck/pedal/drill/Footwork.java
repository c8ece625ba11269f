package org.strumcheck.pedal.drill;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.network.Wifi;

/**
 * The foot convention. Taps go to whatever is in front. Holding left opens the menu and holding
 * right the tuner, over a drill that keeps its place.
 */
final class Footwork {
  private final DrillContext context;
  private final Supplier<Drill> drill;

  /** The presses that have already been taken as taps, and by whom. */
  private final Map<Stomp.Foot, Drill> tappedEarly = new EnumMap<>(Stomp.Foot.class);

  private final List<MenuItem> lastItems = new ArrayList<>();
  private @Nullable Drill cover;
  private @Nullable Wifi wifi;

  Footwork(DrillContext context, Supplier<Drill> drill) {
    this.context = context;
    this.drill = drill;
  }

  /** The menu or the tuner if one is open, or else the drill. */
  Drill front() {
    return cover == null ? drill.get() : cover;
  }

  String frontId(String drillId) {
    if (cover instanceof NetworkCard) {
      return "network";
    }
    return cover == null ? drillId : cover instanceof Menu ? "menu" : "tuner";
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
      if (cover instanceof Tuner) {
        uncover();
      } else {
        openTuner();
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
      case "tuner" -> openTuner();
      case "resume" -> uncover();
      default -> front().act(action, arguments);
    }
  }

  private void openMenu() {
    open(new Menu(context, this::menuItems, this::uncover));
  }

  private void openTuner() {
    // A song may have brought its own capo.
    open(
        new Tuner(
            context,
            () -> drill.get().listening(ListeningSettings.of(context.settings())).fretboard(),
            this::uncover));
  }

  void addToMenu(MenuItem item) {
    lastItems.add(item);
  }

  private List<MenuItem> menuItems() {
    List<MenuItem> items = new ArrayList<>(drill.get().options());
    items.addAll(new MainMenu(context).items());
    if (wifi != null) {
      items.add(MenuItem.repeating("Wi-Fi and address", this::openNetwork));
    }
    items.addAll(lastItems);
    return items;
  }

  void offerNetwork(Wifi wifi) {
    this.wifi = wifi;
  }

  /** Leaves a menu or tuner that is open alone. */
  void introduceNetwork() {
    if (cover == null) {
      openNetwork();
    }
  }

  private void openNetwork() {
    if (wifi != null) {
      open(new NetworkCard(context, wifi, this::uncover));
    }
  }

  private void open(Drill opened) {
    if (cover == null) {
      drill.get().pause();
    }
    cover = opened;
  }

  void uncover() {
    cover = null;
  }
}
