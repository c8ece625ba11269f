package org.strumcheck.lab.corpus;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.music.Pitch;

/** Chords assembled from single notes with no further treatment, as the papers do for tests. */
public final class PlainStrums {
  private static final double LEVEL_SPREAD_DB = 3;
  private static final double GAP_SPREAD = 0.15;
  private static final double RING_SECONDS = 1;
  private static final double DAMP_SECONDS = 0.02;

  /** The audio starts with the first note; the onsets are in seconds, in the order played. */
  @SuppressWarnings("ArrayRecordComponent") // Audio is too large to copy or box.
  public record Strum(float[] audio, List<Double> onsets) {}

  private PlainStrums() {}

  /** Plays pitches, given thickest string first, about {@code gap} seconds apart. */
  public static Strum strum(
      NoteBank bank, List<Pitch> pitches, Direction direction, double gap, Random random) {
    List<Pitch> order = new ArrayList<>(pitches);
    if (direction == Direction.UP) {
      Collections.reverse(order);
    }
    float[] audio = new float[Analysis.samples(RING_SECONDS + gap * order.size())];
    List<Double> onsets = new ArrayList<>();
    double at = 0;
    for (Pitch pitch : order) {
      float[] note = bank.note(pitch.midi(), 0, audio.length, random);
      double gain = Signals.gain(random.nextDouble(-LEVEL_SPREAD_DB, LEVEL_SPREAD_DB));
      Signals.add(audio, note, Analysis.samples(at), gain);
      onsets.add(at + NoteBank.ATTACK);
      at += gap * random.nextDouble(1 - GAP_SPREAD, 1 + GAP_SPREAD);
    }
    Signals.fadeOut(audio, Analysis.samples(DAMP_SECONDS));
    return new Strum(audio, onsets);
  }
}
