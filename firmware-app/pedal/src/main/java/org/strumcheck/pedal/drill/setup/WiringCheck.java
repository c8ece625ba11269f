package org.strumcheck.pedal.drill.setup;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.music.Target;
import org.strumcheck.pedal.drill.chord.ChordCheck;
import org.strumcheck.pedal.drill.framework.Drill;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.drill.framework.DrillType;
import org.strumcheck.pedal.drill.framework.Feet;
import org.strumcheck.pedal.drill.framework.Led;
import org.strumcheck.pedal.drill.framework.MenuItem;
import org.strumcheck.pedal.drill.framework.Stomp;
import org.strumcheck.pedal.store.SettingGroup;

/** The wiring test: lights each LED in turn under its name, and counts taps. */
public final class WiringCheck implements Drill {
  public static final DrillType TYPE =
      new DrillType(
          "wiring", "Wiring test", SettingGroup.of(), WiringCheck::new, new WiringScreen());

  /** Time to read the name and look for the light. */
  private static final double SECONDS_EACH = 1.5;

  private static final List<Led> LEDS = List.of(Led.values());

  private final DrillContext context;
  private final double startedAt;
  private int leftTaps;
  private int rightTaps;

  WiringCheck(DrillContext context) {
    this.context = context;
    startedAt = context.now();
  }

  @Override
  public boolean tapsOnPress(Stomp.Foot foot) {
    return true;
  }

  @Override
  public void stomped(Stomp stomp) {
    if (stomp.foot() == Stomp.Foot.LEFT) {
      leftTaps++;
    } else {
      rightTaps++;
    }
  }

  @Override
  public List<MenuItem> options() {
    return List.of(MenuItem.of("End the test", () -> context.start(ChordCheck.TYPE)));
  }

  @Override
  public @Nullable Target target() {
    return null;
  }

  @Override
  public WiringView view() {
    int turn = (int) ((context.now() - startedAt) / SECONDS_EACH);
    return new WiringView(LEDS.get(turn % LEDS.size()), leftTaps, rightTaps);
  }

  @Override
  public Set<Led> leds() {
    return Set.of(view().lit());
  }

  @Override
  public Feet feet() {
    return Feet.taps("Left", "Right");
  }
}
