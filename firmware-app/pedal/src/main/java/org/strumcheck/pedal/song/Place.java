package org.strumcheck.pedal.song;

/**
 * Where one written chord stands. Every number counts from 0.
 *
 * @param line within its section
 * @param piece within its line
 * @param step of {@link Song#progression()}; a chord that is written again is still the same step
 * @param bar of {@link Song#bars()}
 */
public record Place(int section, int line, int piece, Step chord, int step, int bar) {}
