package org.strumcheck.pedal.audio.live;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.strumcheck.engine.Listener;
import org.strumcheck.engine.music.Target;
import org.strumcheck.engine.synth.Strummer;
import org.strumcheck.pedal.audio.AudioException;
import org.strumcheck.pedal.audio.InputChoice;
import org.strumcheck.pedal.audio.timing.BarCounter;
import org.strumcheck.pedal.audio.timing.Duplex;
import org.strumcheck.pedal.drill.framework.View;
import org.strumcheck.pedal.testing.Clicks;
import org.strumcheck.pedal.testing.DrillRig;

/**
 * The pedal's real input and output code between a {@link SimulatedCard} and a drill, unthreaded.
 */
final class Studio {
  final SimulatedCard card;
  final Strummer guitar;
  final Set<Integer> channelsHeard = new TreeSet<>();

  private final int rate;
  private final DrillRig rig;
  private final Duplex audio;
  private final DeviceSource source;
  private final LiveOutput output;
  private final Listener listener;
  private final BarCounter bars;
  private final float[] block;
  private Target target;

  Studio(Interface kind, DrillRig rig) throws AudioException {
    this.rig = rig;
    rate = kind.rate;
    card = new SimulatedCard(kind);
    guitar = new Strummer(rate, 7);
    block = new float[rate / BlockPump.BLOCKS_PER_SECOND];
    audio = rig.session.audio();
    OwnSound ownSound = new OwnSound();
    int channel = kind == Interface.WET_AND_DRY ? 2 : InputChoice.LOUDEST_CHANNEL;
    source = DeviceSource.open(card, channel, ownSound);
    output = new LiveOutput(audio, () -> Optional.of(card), ownSound);
    listener = new Listener(rate, rig.after(0).listening(), rig.session::heard);
    bars = new BarCounter(listener, rig.session::heard);
    audio.restart(rate);
  }

  double now() {
    return (double) card.position / rate;
  }

  /** Lets the guitar ring until a time on the room's clock. */
  View until(double time) throws AudioException {
    return play(guitar.render(Math.max(0, time - now())));
  }

  View play(float[] sound) throws AudioException {
    for (float sample : sound) {
      card.pass(sample);
      if (card.position % block.length == 0) {
        step();
      }
    }
    return rig.session.view();
  }

  private void step() throws AudioException {
    View view = rig.after((double) block.length / rate);
    listener.configure(view.listening());
    if (!Objects.equals(view.target(), target)) {
      target = view.target();
      listener.setTarget(target);
    }
    while (card.framesWaiting() >= block.length) {
      source.read(block);
      channelsHeard.add(source.channel());
      audio.pass(block, 0, block.length);
      listener.hear(block, 0, block.length);
      bars.follow(audio.bars());
    }
    output.step();
  }

  /** When each click so far left the speaker. */
  List<Double> clicks() {
    return Clicks.peaks(Arrays.copyOf(card.speaker, card.position)).stream()
        .map(peak -> (double) peak / rate)
        .toList();
  }
}
