/**
 * The published methods, kept as baselines. All are pure functions of a clip at the analysis rate.
 * Start at {@link org.strumcheck.engine.paper.ChordMatcher} and {@link
 * org.strumcheck.engine.paper.DirectionEstimator}; docs/papers.md lists the departures.
 *
 * <ul>
 *   <li>F. Mazhar, "Automatic Guitar Chord Detection", Tampere University of Technology, 2012.
 *   <li>I. Barbancho, G. Tzanetakis, L. J. Tardón, P. F. Driessen and A. M. Barbancho, "Estimation
 *       of the Direction of Strokes and Arpeggios", ISMIR 2014.
 * </ul>
 */
package org.strumcheck.engine.paper;
