package org.strumcheck.engine.event;

/**
 * The pitch that sounds now, for a tuner or a trace. None is sent while there is no single pitch.
 *
 * @param time the middle of the audio that was measured
 * @param midi a fractional MIDI number, by the listener's A4
 * @param clarity how periodic the sound is, up to 1
 */
public record PitchReading(double time, double midi, double clarity) implements Event {}
