package org.strumcheck.engine.event;

import org.jspecify.annotations.Nullable;

/**
 * A string was picked. It is sent a quarter of a second later, while the note may still ring.
 *
 * @param midi the fractional pitch that it added to what was ringing; null if it only thudded
 * @param level the RMS level that its attack added, where full scale is 1
 */
public record Pick(double time, @Nullable Double midi, double level) implements Event {}
