package org.strumcheck.pedal.drill.freeplay;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.DeadString;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Mode;
import org.strumcheck.engine.event.ModeChunk;
import org.strumcheck.engine.event.Motion;
import org.strumcheck.engine.event.Note;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.event.Technique;
import org.strumcheck.engine.music.Pitch;
import org.strumcheck.engine.music.Target;
import org.strumcheck.pedal.drill.framework.Drill;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.drill.framework.DrillType;
import org.strumcheck.pedal.drill.framework.Feet;
import org.strumcheck.pedal.drill.framework.Led;
import org.strumcheck.pedal.drill.framework.Stomp;
import org.strumcheck.pedal.store.SettingGroup;

/** Play anything, and see what the pedal hears. Nothing is judged. */
public final class FreePlay implements Drill {
  public static final DrillType TYPE =
      new DrillType(
              "free-play", "Free play", SettingGroup.of(), FreePlay::new, new FreePlayScreen())
          .listedAt(80);

  private static final Feet FEET = Feet.taps("Clear", "");

  /** A blink for each stroke, since free playing seldom stops to look. */
  private static final double LIT_SECONDS = 0.6;

  /** A note is sent after its end, and so may arrive this many seconds behind a later stroke. */
  private static final double LATEST_NOTE = 1;

  private final DrillContext context;
  private Mode mode = Mode.SILENCE;
  private @Nullable Event last;
  private double lastAt;
  private @Nullable Direction moved;
  private double movedAt;

  FreePlay(DrillContext context) {
    this.context = context;
  }

  @Override
  public void heard(Event event) {
    if (event instanceof ModeChunk chunk) {
      mode = chunk.mode();
    } else if (event instanceof Motion motion) {
      moved = motion.direction();
      movedAt = context.now();
    } else if (event instanceof Stroke
        || ((event instanceof Note || event instanceof DeadString) && !isOvertaken(event))) {
      last = event;
      lastAt = context.now();
    }
  }

  private boolean isOvertaken(Event note) {
    return last != null && note.time() < last.time() && context.now() - lastAt < LATEST_NOTE;
  }

  @Override
  public void stomped(Stomp stomp) {
    if (stomp.foot() == Stomp.Foot.LEFT) {
      last = null;
    }
  }

  @Override
  public @Nullable Target target() {
    return null;
  }

  @Override
  public FreePlayView view() {
    if (last instanceof Stroke stroke) {
      String name = Objects.toString(stroke.chord(), "-");
      Direction direction = stroke.motion().direction();
      return new FreePlayView(
          mode, name, direction, null, List.copyOf(stroke.techniques()), null, null);
    }
    if (last instanceof Note note) {
      return new FreePlayView(
          mode,
          new Pitch(note.midi()).toString(),
          null,
          Math.round(note.cents()),
          List.copyOf(note.techniques()),
          note.toneDb() == null ? null : Math.round(note.toneDb()),
          note.bowing());
    }
    if (last instanceof DeadString) {
      return new FreePlayView(mode, "-", null, null, List.of(Technique.DEAD), null, null);
    }
    return new FreePlayView(mode, null, null, null, List.of(), null, null);
  }

  @Override
  public Set<Led> leds() {
    return context.now() - movedAt < LIT_SECONDS ? Led.showing(null, moved) : Set.of();
  }

  @Override
  public Feet feet() {
    return FEET;
  }
}
