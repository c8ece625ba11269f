package org.strumcheck.pedal.audio.midi;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.Sequencer;
import javax.sound.midi.Synthesizer;

/** Java Sound's hardware outputs, without its own synthesiser and sequencer. */
final class JavaMidiPorts implements MidiPorts {
  @Override
  public List<String> names() {
    return List.copyOf(outputs().keySet());
  }

  @Override
  public Receiver open(String name) throws MidiUnavailableException {
    MidiDevice device = outputs().get(name);
    if (device == null) {
      throw new MidiUnavailableException("it is not plugged in");
    }
    Receiver receiver = device.getReceiver();
    device.open();
    return new Receiver() {
      @Override
      public void send(MidiMessage message, long time) {
        receiver.send(message, time);
      }

      @Override
      public void close() {
        device.close();
      }
    };
  }

  private static Map<String, MidiDevice> outputs() {
    Map<String, MidiDevice> outputs = new LinkedHashMap<>();
    for (MidiDevice.Info info : MidiSystem.getMidiDeviceInfo()) {
      find(info).ifPresent(device -> outputs.putIfAbsent(nameOf(info), device));
    }
    return outputs;
  }

  private static Optional<MidiDevice> find(MidiDevice.Info info) {
    try {
      return Optional.of(MidiSystem.getMidiDevice(info))
          .filter(device -> !(device instanceof Synthesizer || device instanceof Sequencer))
          .filter(device -> device.getMaxReceivers() != 0);
    } catch (MidiUnavailableException | IllegalArgumentException unpluggedSinceListed) {
      return Optional.empty();
    }
  }

  /** ALSA adds the card's number, as in "UMONE [hw:2,0,0]", which changes from plug to plug. */
  private static String nameOf(MidiDevice.Info info) {
    return info.getName().replaceFirst(" \\[.*]$", "");
  }
}
