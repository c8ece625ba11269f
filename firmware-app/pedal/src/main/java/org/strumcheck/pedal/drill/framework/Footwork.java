package org.strumcheck.pedal.drill.framework;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Event;
import org.strumcheck.pedal.audio.timing.StreamTime;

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
  private @Nullable Drill greeting;

  /** The pedal's own sound may be in the input up to here. Null if there has been none. */
  private @Nullable StreamTime exampleEnded;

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

  /** An event is told of after its sound, so one from an example can come once that is over. */
  void heard(Event event) {
    StreamTime ended = exampleEnded;
    if (ended == null
        || ended.stream() != context.audio().time().stream()
        || event.time() > ended.now()) {
      front().heard(event);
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
      if (cover instanceof Menu menu) {
        menu.heldRight();
      } else if (cover != null && coverId.equals(catalogue.tuner().id())) {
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

  /** The page's requests: four that always work, and the rest for what is in front. */
  void act(String action, Map<String, String> arguments) {
    switch (action) {
      case "menu" -> openMenu();
      case "tuner" -> open(catalogue.tuner());
      case "hear" -> playExample(isOnPhone(arguments));
      case "resume" -> uncover();
      default -> front().act(action, arguments);
    }
  }

  private static boolean isOnPhone(Map<String, String> arguments) {
    String on = arguments.getOrDefault("on", "pedal");
    if (!List.of("pedal", "phone").contains(on)) {
      throw new IllegalArgumentException("An example is played on the pedal or the phone");
    }
    return on.equals("phone");
  }

  Example example() {
    Example example = drill.get().example();
    if (example == null) {
      throw new IllegalArgumentException("There is nothing to hear in this drill just now");
    }
    return example;
  }

  void playExample(boolean onPhone) {
    Example example = example();
    open(
        ExampleView.ID,
        () -> new ExamplePlayer(context, drill.get(), example, onPhone, this::uncover));
  }

  private void openMenu() {
    // Asked once, since the lines are drawn at every tick and a fingering is slow to find.
    boolean audible = drill.get().example() != null;
    open(
        "menu",
        () ->
            new Menu(
                context, () -> menuItems(audible), () -> catalogue.jump(context), this::uncover));
  }

  void addToMenu(MenuItem item) {
    lastItems.add(item);
  }

  void addToMenu(String label, Cover offered) {
    coverItems.add(MenuItem.repeating(label, () -> open(offered)));
  }

  private List<MenuItem> menuItems(boolean audible) {
    List<MenuItem> items = new ArrayList<>(catalogue.topMenu(context));
    if (audible) {
      items.add(MenuItem.of("Hear it", context::playExample));
    }
    items.addAll(drill.get().options());
    items.addAll(catalogue.mainMenu(context));
    items.addAll(coverItems);
    items.addAll(lastItems);
    return items;
  }

  /** Leaves a menu or tuner that is open alone. */
  void introduce(Cover offered) {
    if (cover == null || cover.equals(greeting)) {
      open(offered);
    }
  }

  /** Opens a cover that gives way to any other. */
  void greet(Cover offered) {
    if (cover == null) {
      open(offered);
      greeting = cover;
    }
  }

  private void open(Cover chosen) {
    open(chosen.id(), () -> chosen.opener().open(context, drill.get(), this::uncover));
  }

  private void open(String id, Supplier<Drill> opened) {
    if (cover == null) {
      drill.get().pause();
    }
    dropCover();
    cover = opened.get();
    coverId = id;
  }

  void uncover() {
    if (cover != null) {
      dropCover();
      drill.get().resume();
    }
  }

  /** Closes the cover, and leaves the drill paused. */
  void dropCover() {
    if (cover instanceof ExamplePlayer player) {
      StreamTime time = context.audio().time();
      double until = time.now() + player.lingering();
      exampleEnded = new StreamTime(time.stream(), time.sampleRate(), until, until);
      player.stop();
    }
    cover = null;
  }
}
