package org.strumcheck.pedal.audio.live;

/** Kinds of audio interface, as their Linux drivers describe them. */
enum Interface {
  /** Returns its playback on inputs 3 and 4, like a Scarlett of the fourth generation. */
  LOOPBACK(48_000, 24, 4),
  /** Implicit feedback: playback is granted capture's buffer, whatever it asks for. */
  PINNED_BUFFER(48_000, 24, 2),
  /** It has no output. */
  DONGLE(44_100, 16, 1),
  /** Two devices that a sound server joins. The output's clock is 200 ppm fast. */
  TWO_CLOCKS(48_000, 16, 2),
  /** A modelling pedal: overdrive on input 1, and the dry guitar on input 2, which is chosen. */
  WET_AND_DRY(48_000, 32, 2),
  /** Loses three USB packets of 1 ms every 2 s, and reports no overrun. */
  DROPPED_PACKETS(48_000, 16, 2);

  final int rate;
  final int bits;
  final int channels;

  Interface(int rate, int bits, int channels) {
    this.rate = rate;
    this.bits = bits;
    this.channels = channels;
  }
}
