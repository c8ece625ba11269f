package org.strumcheck.pedal.drill;

import java.util.ArrayList;
import java.util.List;

/** What the foot menu offers below the active drill's own options. */
record MainMenu(DrillContext context) {
  List<MenuItem> items() {
    List<MenuItem> items = new ArrayList<>();
    items.add(MenuItem.list("Drills", this::drills));
    items.add(drill("Teach this chord", Teaching.TYPE));
    return items;
  }

  private List<MenuItem> drills() {
    List<MenuItem> items = new ArrayList<>();
    items.add(drill("Chord check", ChordCheck.TYPE));
    items.add(drill("Free play", FreePlay.TYPE));
    return items;
  }

  private MenuItem drill(String title, DrillType type) {
    return MenuItem.of(title, () -> context.remember(Drills.ACTIVE, type));
  }
}
