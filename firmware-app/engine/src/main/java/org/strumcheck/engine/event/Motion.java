package org.strumcheck.engine.event;

/**
 * The direction of a stroke, sent as soon as it is known. The {@link Stroke} that holds it follows
 * when the chord has been heard.
 *
 * @param time when the first string sounded
 * @param confidence the chance that the likelier direction is right, from 0.5 to 1
 * @param decidedAt the time of the last sample that had been read when this was decided
 */
public record Motion(double time, Direction direction, double confidence, double decidedAt)
    implements Event {}
