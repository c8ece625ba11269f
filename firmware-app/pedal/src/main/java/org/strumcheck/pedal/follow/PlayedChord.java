package org.strumcheck.pedal.follow;

import org.strumcheck.engine.event.Judgement;

/**
 * One chord of a song as it was played, however often it was strummed.
 *
 * @param changedInto whether the player came straight from the step before
 * @param time of its first judged stroke
 * @param judgement the one that most of its strokes got
 */
public record PlayedChord(int step, boolean changedInto, double time, Judgement judgement) {}
