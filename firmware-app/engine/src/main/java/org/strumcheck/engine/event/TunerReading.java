package org.strumcheck.engine.event;

/**
 * The pitch of the string that was picked last, steadied for a tuner's needle.
 *
 * @param time when that string was picked, which is the same for all its readings
 * @param midi a fractional MIDI number, by the listener's A4
 */
public record TunerReading(double time, double midi) implements Event {}
