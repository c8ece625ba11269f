package org.strumcheck.pedal.drill.tuner;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.PitchReading;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Instrument;
import org.strumcheck.engine.music.Pitch;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Target;
import org.strumcheck.pedal.drill.framework.Cover;
import org.strumcheck.pedal.drill.framework.Drill;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.drill.framework.Feet;
import org.strumcheck.pedal.drill.framework.GuitarAndJudging;
import org.strumcheck.pedal.drill.framework.Led;
import org.strumcheck.pedal.drill.framework.Screen;
import org.strumcheck.pedal.drill.framework.Stomp;

/** Holds the live pitch against the nearest open string, or against one that the player chose. */
public final class Tuner implements Drill {
  public static final Cover COVER = new Cover("tuner", Tuner::new);
  public static final Screen<TunerView> SCREEN = new TunerScreen();

  /** Finer than an ear can tell, yet within reach of an ordinary machine head. */
  private static final double IN_TUNE_CENTS = 2;

  /** The needle is the median of this many readings: a third of a second. */
  private static final int STEADYING = 9;

  /** Fewer readings than this may be the pick's attack. */
  private static final int LEAST_READINGS = 3;

  /** A jump of this many semitones is another string, not a turn of the peg. */
  private static final double NEW_NOTE = 0.7;

  /** The needle stays for a glance after the string has died away. */
  private static final double SHOWN_SECONDS = 1;

  private static final int ANY_STRING = 0;

  private final DrillContext context;
  private final Supplier<Fretboard> fretboard;
  private final Runnable close;
  private final Deque<Double> readings = new ArrayDeque<>();
  private final Map<Integer, Pitch> tunedTo = new HashMap<>();
  private double heardAt;
  private int chosen = ANY_STRING;

  private Tuner(DrillContext context, Drill covered, Runnable close) {
    // A song may have brought its own capo.
    this.fretboard = () -> covered.listening(GuitarAndJudging.of(context.settings())).fretboard();
    this.context = context;
    this.close = close;
  }

  @Override
  public void heard(Event event) {
    if (!(event instanceof PitchReading reading)) {
      return;
    }
    if (!readings.isEmpty() && Math.abs(reading.midi() - readings.getLast()) > NEW_NOTE) {
      readings.clear();
    }
    readings.addLast(reading.midi());
    if (readings.size() > STEADYING) {
      readings.removeFirst();
    }
    heardAt = context.now();
    TunerView view = view();
    Integer string = view.string();
    if (string != null && readings.size() == STEADYING) {
      tunedTo.compute(string, (key, old) -> view.inTune() ? open(key) : null);
    }
  }

  @Override
  public void tick() {
    if (context.now() - heardAt > SHOWN_SECONDS) {
      readings.clear();
    }
  }

  @Override
  public boolean tapsOnPress(Stomp.Foot foot) {
    return foot == Stomp.Foot.RIGHT;
  }

  @Override
  public void stomped(Stomp stomp) {
    if (stomp.foot() == Stomp.Foot.LEFT) {
      close.run();
    } else if (hasSixStrings()) {
      chosen = Math.floorMod(chosen - 1, Shape.STRINGS + 1);
    }
  }

  /** Other instruments are tuned to the nearest semitone. */
  private boolean hasSixStrings() {
    return context.settings().get(GuitarAndJudging.INSTRUMENT) == Instrument.GUITAR;
  }

  private Pitch open(int string) {
    return fretboard.get().pitch(string, 0);
  }

  private @Nullable Integer stringFor(@Nullable Double midi) {
    if (chosen != ANY_STRING) {
      return chosen;
    }
    if (midi == null || !hasSixStrings()) {
      return null;
    }
    return Collections.min(
        Shape.LOW_TO_HIGH, Comparator.comparingDouble(s -> Math.abs(open(s).midi() - midi)));
  }

  @Override
  public TunerView view() {
    Double midi =
        readings.size() < LEAST_READINGS
            ? null
            : readings.stream().sorted().toList().get(readings.size() / 2);
    Integer string = stringFor(midi);
    Pitch aim =
        string != null ? open(string) : midi == null ? null : new Pitch((int) Math.round(midi));
    Double cents =
        midi == null || aim == null ? null : Math.round(1000 * (midi - aim.midi())) / 10.0;
    List<Integer> strings = hasSixStrings() ? Shape.LOW_TO_HIGH : List.of();
    return new TunerView(
        strings.stream().map(s -> open(s).toString()).toList(),
        string,
        aim == null ? null : aim.toString(),
        cents,
        cents != null && Math.abs(cents) <= IN_TUNE_CENTS,
        chosen != ANY_STRING,
        strings.stream().filter(s -> open(s).equals(tunedTo.get(s))).toList(),
        fretboard.get().capo().fret(),
        context.settings().get(GuitarAndJudging.A4));
  }

  /** Amber is flat and red is sharp. The arrow says which way the pitch should go. */
  @Override
  public Set<Led> leds() {
    TunerView view = view();
    Double cents = view.cents();
    if (cents == null) {
      return Set.of();
    }
    if (view.inTune()) {
      return Set.of(Led.GREEN);
    }
    return cents < 0 ? Set.of(Led.AMBER, Led.UP) : Set.of(Led.RED, Led.DOWN);
  }

  @Override
  public @Nullable Target target() {
    return null;
  }

  @Override
  public Feet feet() {
    String next = !hasSixStrings() ? "" : chosen == 1 ? "Auto" : "String";
    return new Feet(new Feet.Label("Back", "Menu"), new Feet.Label(next, "Back"));
  }
}
