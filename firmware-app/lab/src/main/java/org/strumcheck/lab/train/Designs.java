package org.strumcheck.lab.train;

import java.util.List;
import org.strumcheck.engine.chord.PitchFeatures;
import org.strumcheck.engine.chord.PitchOutput;
import org.strumcheck.engine.stroke.Cue;
import org.strumcheck.engine.stroke.FrameFeatures;
import org.strumcheck.engine.stroke.OrderFeatures;
import org.strumcheck.engine.stroke.OrderOutput;
import org.strumcheck.lab.learn.Design;
import org.strumcheck.lab.learn.Design.Stage;

/** The layers of the three networks. */
final class Designs {
  /** Taps are frames. The doubling gaps let it hear the last 1.3 s: a slow sweep, or a bar. */
  static final Design TRACKER =
      new Design(
          "tracker",
          FrameFeatures.VERSION,
          List.of(
              Stage.of(80, 0, -1),
              Stage.of(80, 0, -1, -2),
              Stage.of(80, 0, -2, -4),
              Stage.of(80, 0, -4, -8),
              Stage.of(80, 0, -8, -16),
              Stage.of(80, 0, -16, -32),
              Stage.of(80, 0, -32, -64),
              Stage.of(Cue.COUNT, 0)),
          List.of(),
          8,
          0);

  /** Taps are semitones: first a pitch's own partials, then the other notes of its chord. */
  static final Design ORDER =
      new Design(
          "order",
          OrderFeatures.VERSION,
          List.of(
              Stage.of(32, -1, 0, 1),
              Stage.of(64, -19, -12, 0, 7, 12, 19, 24, 28, 31, 34, 36)
                  .cropped(0, OrderFeatures.PITCHES),
              Stage.of(32, 0),
              Stage.of(64, -12, -9, -7, -5, -4, -3, 0, 3, 4, 5, 7, 9, 12).withPooling(),
              Stage.of(64, 0).withPooling(),
              Stage.of(OrderOutput.COUNT, 0)),
          List.of(OrderOutput.ONSET),
          64,
          5e-7);

  /**
   * First a pitch's own partials, with those of the notes an octave or a twelfth below that could
   * pass for it. Then the other pitches, so that they can explain each other's partials away.
   */
  static final Design PITCHES =
      new Design(
          "pitches",
          PitchFeatures.VERSION,
          List.of(
              Stage.of(48, -1, 0, 1),
              Stage.of(32, 0),
              Stage.of(96, -24, -19, -12, -7, -5, 0, 4, 7, 12, 16, 19, 22, 24, 28, 31, 34, 36, 38)
                  .cropped(
                      PitchFeatures.LOWEST_PITCH - PitchFeatures.LOWEST_MIDI,
                      PitchFeatures.PITCHES),
              Stage.of(32, 0),
              Stage.of(80, -28, -24, -19, -12, -9, -7, -5, -4, -3, -1, 0, 1, 3, 4, 5, 7, 12, 19)
                  .withPooling(),
              Stage.of(80, 0).withPooling(),
              Stage.of(PitchOutput.COUNT, 0)),
          List.of(PitchOutput.ONSET),
          64,
          0);

  private Designs() {}
}
