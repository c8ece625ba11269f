package org.strumcheck.pedal.audio.midi;

import java.util.List;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;

/** The MIDI devices that are plugged in. Calls may wait for a driver. */
public interface MidiPorts {
  MidiPorts SYSTEM = new JavaMidiPorts();

  List<String> names();

  /** Closing the receiver lets the device go. */
  Receiver open(String name) throws MidiUnavailableException;
}
