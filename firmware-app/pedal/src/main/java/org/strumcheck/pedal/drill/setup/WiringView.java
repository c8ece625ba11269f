package org.strumcheck.pedal.drill.setup;

import org.strumcheck.pedal.drill.framework.DrillView;
import org.strumcheck.pedal.drill.framework.Led;

/** The light that should be on now, and the taps that each switch has made. */
public record WiringView(Led lit, int leftTaps, int rightTaps) implements DrillView {}
