package org.strumcheck.pedal.drill.tuner;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.OpenStrings;
import org.strumcheck.engine.event.TunerReading;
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
import org.strumcheck.pedal.drill.framework.Lights;
import org.strumcheck.pedal.drill.framework.Screen;
import org.strumcheck.pedal.drill.framework.Stomp;

/**
 * Holds the live pitch against the nearest open string, or against one that the player chose. A
 * strum shows all six.
 */
public final class Tuner implements Drill {
  public static final Cover COVER = new Cover("tuner", Tuner::new);
  public static final Screen<TunerView> SCREEN = new TunerScreen();

  /** The needle stays for a glance after the string has died away. */
  private static final double SHOWN_SECONDS = 1;

  private static final int ANY_STRING = 0;

  private final DrillContext context;
  private final Supplier<Fretboard> fretboard;
  private final Runnable close;
  private @Nullable SixStrings strings;
  private @Nullable TunerReading reading;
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
    if (event instanceof TunerReading heard) {
      reading = heard;
      heardAt = context.now();
      Integer string = stringFor(heard.midi());
      if (string != null) {
        strings().played(string, heard);
      }
    } else if (event instanceof OpenStrings strum) {
      reading = null;
      heardAt = context.now();
      strings().strummed(strum);
    }
  }

  /** What was heard under another tuning, capo or A4 says nothing of this one. */
  private SixStrings strings() {
    double a4 = context.settings().get(GuitarAndJudging.A4);
    if (strings == null || !strings.isFor(fretboard.get(), a4)) {
      strings = new SixStrings(fretboard.get(), a4);
    }
    return strings;
  }

  @Override
  public void tick() {
    if (context.now() - heardAt > SHOWN_SECONDS) {
      reading = null;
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
    Double midi = reading == null ? null : reading.midi();
    Integer string = stringFor(midi);
    Pitch aim =
        string != null ? open(string) : midi == null ? null : new Pitch((int) Math.round(midi));
    Double cents =
        midi == null || aim == null ? null : SixStrings.rounded(100 * (midi - aim.midi()));
    List<Integer> numbers = hasSixStrings() ? Shape.LOW_TO_HIGH : List.of();
    return new TunerView(
        numbers.stream().map(s -> open(s).toString()).toList(),
        string,
        aim == null ? null : aim.toString(),
        cents,
        cents != null && Math.abs(cents) <= SixStrings.IN_TUNE_CENTS,
        chosen != ANY_STRING,
        numbers.stream().filter(strings()::isTicked).toList(),
        fretboard.get().capo().fret(),
        context.settings().get(GuitarAndJudging.A4),
        hasSixStrings() ? strings().offsets() : null);
  }

  /** Amber is flat and red is sharp. The arrow says which way the pitch should go. */
  @Override
  public Set<Led> leds() {
    TunerView view = view();
    Double cents = view.cents();
    if (cents == null) {
      boolean justStrummed = view.offsets() != null && context.now() - heardAt < Lights.LIT_SECONDS;
      return justStrummed && view.tuned().size() == Shape.STRINGS ? Set.of(Led.GREEN) : Set.of();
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
