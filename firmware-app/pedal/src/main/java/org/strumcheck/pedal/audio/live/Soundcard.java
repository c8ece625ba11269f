package org.strumcheck.pedal.audio.live;

import java.util.List;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.LineUnavailableException;

/** The little of Java Sound that the pedal needs, so that tests can stand in for an interface. */
interface Soundcard {
  /** The name of the input that the operating system has chosen. */
  String SYSTEM_DEFAULT = "default";

  InputDevice device();

  default boolean isUsb() {
    return device().description().contains("USB");
  }

  /** What it offers: nothing if it was busy when asked. A rate or channel count may be open. */
  List<AudioFormat> formats();

  Capture start(AudioFormat format, int bufferBytes) throws LineUnavailableException;

  /** Starts the same device's output. */
  default Playback play(AudioFormat format, int bufferBytes) throws LineUnavailableException {
    throw new LineUnavailableException("It has no output");
  }

  /** A running output. Sizes are in bytes. */
  interface Playback {
    int bufferSize();

    /** The room in the buffer. */
    int available();

    int write(byte[] bytes, int count);

    void close();
  }

  /** A running line. Sizes are in bytes. */
  interface Capture {
    int bufferSize();

    int available();

    int read(byte[] bytes, int count);

    void close();
  }
}
