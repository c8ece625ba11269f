package org.strumcheck.pedal.audio.midi;

import java.time.Duration;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.Supplier;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.base.Problems;
import org.strumcheck.pedal.base.Worker;

/**
 * The MIDI thread. It keeps a device on the patch that is wanted: each is sent once, and again when
 * the device comes back. The device is held only while sending, so no stale handle outlives a plug.
 */
public final class MidiOutput implements AutoCloseable {
  /** In place of a name: the first device that is not the audio interface, if there is one. */
  public static final String ANY_DEVICE = "auto";

  private static final String PART = "midi";
  private static final Duration LOOK_AGAIN = Duration.ofSeconds(1);

  /** The channel counts from 1. */
  public record Order(String device, int channel, MidiPatch patch) {}

  private final MidiPorts ports;
  private final Supplier<String> audioInterface;
  private final Problems problems;
  private final Worker worker = new Worker("midi", LOOK_AGAIN, this::step, () -> {});
  private volatile @Nullable Order wanted;
  private @Nullable Order sent;

  /** ALSA gives an interface's DIN socket the interface's own name, and it is often left empty. */
  public MidiOutput(MidiPorts ports, Supplier<String> audioInterface, Problems problems) {
    this.audioInterface = audioInterface;
    this.ports = ports;
    this.problems = problems;
  }

  public void start() {
    worker.start();
  }

  /** Never waits. Null leaves the device alone. */
  public void want(@Nullable Order order) {
    if (!Objects.equals(order, wanted)) {
      wanted = order;
      worker.wake();
    }
  }

  private void step() {
    Order order = wanted;
    try {
      if (order == null || order.patch().changes().isEmpty()) {
        sent = null;
      } else {
        send(new Order(find(order.device()), order.channel(), order.patch()));
      }
      problems.clear(PART);
    } catch (MidiUnavailableException | InvalidMidiDataException | RuntimeException e) {
      sent = null;
      problems.report(PART, "MIDI cannot be sent: " + Problems.causeOf(e));
    }
  }

  private String find(String device) throws MidiUnavailableException {
    boolean any = device.equalsIgnoreCase(ANY_DEVICE);
    String socket = audioInterface.get();
    return ports.names().stream()
        .filter(name -> any || name.equalsIgnoreCase(device))
        .min(Comparator.comparing(socket::equals))
        .orElseThrow(
            () ->
                new MidiUnavailableException(
                    any ? "no device is plugged in" : device + " is not plugged in"));
  }

  private void send(Order order) throws MidiUnavailableException, InvalidMidiDataException {
    if (!order.equals(sent)) {
      try (Receiver receiver = ports.open(order.device())) {
        for (MidiPatch.Change change : order.patch().changes()) {
          receiver.send(change.on(order.channel()), -1);
        }
      }
      sent = order;
    }
  }

  @Override
  public void close() {
    worker.close();
  }
}
