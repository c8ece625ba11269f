package org.strumcheck.engine.teach;

import org.strumcheck.engine.dsp.PackedList;

/**
 * All that a stroke's direction is told from.
 *
 * @param downOdds the log-odds of a down stroke, by the networks alone
 * @param envelopes from {@link org.strumcheck.engine.stroke.BandEnvelopes}
 */
public record DirectionClues(double downOdds, PackedList envelopes) {}
