package org.strumcheck.pedal.drill.framework;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.music.Target;

/**
 * The foot menu. In a list the left switch moves down, the right one chooses, and holding it jumps
 * to the drills. In a fork each line has a stomp of its own.
 */
final class Menu implements Drill {
  /** A menu opened by accident, or by a switch that stuck, must not keep the pedal deaf. */
  private static final double IDLE_SECONDS = 30;

  private record Level(
      String title, Supplier<List<MenuItem>> items, boolean direct, int selectedAbove) {}

  private final DrillContext context;
  private final Supplier<MenuItem> jump;
  private final Runnable close;
  private final Deque<Level> levels = new ArrayDeque<>();
  private int selected;
  private double usedAt;

  Menu(
      DrillContext context,
      Supplier<List<MenuItem>> items,
      Supplier<MenuItem> jump,
      Runnable close) {
    this.jump = jump;
    this.context = context;
    this.close = close;
    levels.push(new Level("Menu", items, false, 0));
    usedAt = context.now();
  }

  /** Asked afresh each time, since labels show current values. */
  private List<MenuItem> items() {
    List<MenuItem> items = new ArrayList<>(levels.getFirst().items().get());
    items.add(MenuItem.repeating(wayOut(), this::back));
    selected = Math.min(selected, items.size() - 1);
    return items;
  }

  private boolean isFork() {
    return levels.getFirst().direct();
  }

  private String wayOut() {
    return levels.size() == 1 ? "Close" : "Back";
  }

  void back() {
    usedAt = context.now();
    if (levels.size() == 1) {
      close.run();
    } else {
      selected = levels.pop().selectedAbove();
    }
  }

  @Override
  public boolean tapsOnPress(Stomp.Foot foot) {
    return foot == Stomp.Foot.LEFT && !isFork();
  }

  @Override
  public void stomped(Stomp stomp) {
    usedAt = context.now();
    List<MenuItem> items = items();
    if (isFork()) {
      take(stomp.foot() == Stomp.Foot.LEFT ? Shortcut.TAP_LEFT : Shortcut.TAP_RIGHT);
    } else if (stomp.foot() == Stomp.Foot.LEFT) {
      selected = (selected + 1) % items.size();
    } else {
      choose(items.get(selected));
    }
  }

  void heldRight() {
    usedAt = context.now();
    if (isFork()) {
      take(Shortcut.HOLD_RIGHT);
    } else {
      choose(jump.get());
    }
  }

  private void take(Shortcut shortcut) {
    List<MenuItem> ways = levels.getFirst().items().get();
    if (shortcut.line() < ways.size()) {
      choose(ways.get(shortcut.line()));
    }
  }

  @Override
  public void act(String action, Map<String, String> arguments) {
    if (!action.equals("choose")) {
      throw new IllegalArgumentException("The menu is open on the pedal: close it first");
    }
    List<MenuItem> items = items();
    int index = find(items.stream().map(MenuItem::label).toList(), arguments);
    if (index < 0) {
      throw new IllegalArgumentException("The menu has no such entry");
    }
    usedAt = context.now();
    selected = index;
    choose(items.get(index));
  }

  /** Players name their own songs and patterns, so only its line tells a label from its twin. */
  private static int find(List<String> labels, Map<String, String> arguments) {
    String label = arguments.get("label");
    return IntStream.range(0, labels.size())
        .filter(i -> labels.get(i).equals(label) && String.valueOf(i).equals(arguments.get("line")))
        .findFirst()
        .orElse(labels.indexOf(labels.contains(label) ? label : MenuItem.TICK + label));
  }

  private void choose(MenuItem item) {
    item.action().run();
    if (item.items() != null) {
      levels.push(new Level(item.label(), item.items(), item.direct(), selected));
      selected = 0;
    } else if (item.closesMenu()) {
      close.run();
    }
  }

  @Override
  public void tick() {
    if (context.now() - usedAt > IDLE_SECONDS) {
      close.run();
    }
  }

  @Override
  public @Nullable Target target() {
    return null;
  }

  @Override
  public MenuView view() {
    List<MenuItem> items = items();
    List<MenuView.Line> lines = new ArrayList<>();
    for (MenuItem item : items) {
      int line = lines.size();
      Shortcut shortcut = isFork() && line < items.size() - 1 ? Shortcut.ALL.get(line) : null;
      lines.add(new MenuView.Line(item.label(), item.items() != null, shortcut));
    }
    return new MenuView(levels.getFirst().title(), List.copyOf(lines), selected);
  }

  @Override
  public Set<Led> leds() {
    return Set.of();
  }

  @Override
  public Feet feet() {
    if (!isFork()) {
      return new Feet(new Feet.Label("Next", wayOut()), new Feet.Label("OK", "Jump"));
    }
    return new Feet(
        new Feet.Label(labelOf(Shortcut.TAP_LEFT), wayOut()),
        new Feet.Label(labelOf(Shortcut.TAP_RIGHT), labelOf(Shortcut.HOLD_RIGHT)));
  }

  private String labelOf(Shortcut shortcut) {
    List<MenuItem> ways = levels.getFirst().items().get();
    return shortcut.line() < ways.size() ? ways.get(shortcut.line()).label() : "";
  }
}
