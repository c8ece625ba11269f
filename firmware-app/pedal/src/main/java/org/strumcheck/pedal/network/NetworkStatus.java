package org.strumcheck.pedal.network;

import org.jspecify.annotations.Nullable;

/**
 * How to reach the pedal just now. It holds no password.
 *
 * @param name of the hotspot, or of the network that is joined or being joined
 * @param address empty while there is none
 * @param notice why the pedal is not where it was asked to be
 */
public record NetworkStatus(
    Mode mode, String name, String address, String host, @Nullable String notice) {

  /** What the radio is doing. */
  public enum Mode {
    STARTING,
    NO_WIFI,
    HOTSPOT,
    JOINING,
    JOINED
  }
}
