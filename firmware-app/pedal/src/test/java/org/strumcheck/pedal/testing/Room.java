package org.strumcheck.pedal.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.strumcheck.engine.Listener;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.synth.Strummer;
import org.strumcheck.pedal.audio.timing.BarCounter;
import org.strumcheck.pedal.audio.timing.Duplex;
import org.strumcheck.pedal.drill.framework.Led;
import org.strumcheck.pedal.drill.framework.Stomp;
import org.strumcheck.pedal.drill.framework.View;

/** A guitar, the pedal's output and a real listener around a {@link DrillRig}, in 5 ms steps. */
public final class Room {
  public static final int RATE = 48_000;
  private static final int BLOCK = RATE / 200;

  final Strummer guitar = new Strummer(RATE, 7);
  public final List<Event> events = new ArrayList<>();
  public final List<Double> beatLights = new ArrayList<>();

  /** How much of the output reaches the input, and how many seconds later. */
  public double leak;

  public double delay;

  private final DrillRig rig;
  private final Duplex audio;
  private final Listener listener;
  private final BarCounter bars;
  private final float[] output = new float[RATE * 90];
  private int position;

  public Room(DrillRig rig) {
    this.rig = rig;
    audio = rig.session.audio();
    listener = new Listener(RATE, rig.after(0).listening(), this::heard);
    listener.sendPitchReadings(true);
    bars = new BarCounter(listener, this::heard);
    audio.restart(RATE);
    audio.report(Duplex.Output.PLAYING);
  }

  private void heard(Event event) {
    events.add(event);
    rig.session.heard(event);
  }

  public double now() {
    return (double) position / RATE;
  }

  /** Lets the guitar ring, up to the block before a time. */
  public View until(double time) {
    return play(guitar.render(Math.max(0, Math.round((time - now()) * 200) / 200.0)));
  }

  public void strum(double time, String shape, Direction direction) {
    until(time);
    guitar.strum(Shape.parse(shape), direction, 0.008);
  }

  public View play(float[] sound) {
    for (int at = 0; at + BLOCK <= sound.length; at += BLOCK) {
      step(Arrays.copyOfRange(sound, at, at + BLOCK));
    }
    return rig.session.view();
  }

  private void step(float[] input) {
    float[] leaving = new float[BLOCK];
    audio.render(leaving, position, RATE);
    System.arraycopy(leaving, 0, output, position, BLOCK);
    int from = position - (int) Math.round(delay * RATE);
    for (int i = Math.max(0, -from); i < BLOCK; i++) {
      input[i] += (float) leak * output[from + i];
    }
    View before = rig.session.view();
    View view = rig.after((double) BLOCK / RATE);
    if (view.leds().contains(Led.AMBER) && !before.leds().contains(Led.AMBER)) {
      beatLights.add(now());
    }
    listener.configure(view.listening());
    if (!Objects.equals(view.target(), before.target())) {
      listener.setTarget(view.target());
    }
    audio.pass(input, 0, BLOCK);
    listener.hear(input, 0, BLOCK);
    bars.follow(audio.bars());
    position += BLOCK;
  }

  public View tap(Stomp.Foot foot) {
    View view = rig.stomp(foot, Stomp.Gesture.TAP);
    listener.setTarget(view.target());
    return view;
  }

  public float[] output() {
    return Arrays.copyOf(output, position);
  }

  /** When each click so far left the output. */
  public List<Double> clicks() {
    return Clicks.peaks(Arrays.copyOf(output, position)).stream()
        .map(peak -> (double) peak / RATE)
        .toList();
  }
}
