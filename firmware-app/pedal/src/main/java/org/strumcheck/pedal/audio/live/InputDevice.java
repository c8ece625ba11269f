package org.strumcheck.pedal.audio.live;

import org.strumcheck.pedal.audio.InputChoice;

/**
 * An audio input that is plugged in.
 *
 * @param name what {@link InputChoice#device} takes; it holds no card number, so it stays the same
 * @param description the maker's name for it, to show to the player
 */
public record InputDevice(String name, String description) {}
