package org.strumcheck.engine.chord;

import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.Levels;
import org.strumcheck.engine.dsp.Peaks;
import org.strumcheck.engine.dsp.PitchGrid;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.dsp.Spectrum;

/**
 * What the pitch network sees of a stroke, semitone by semitone: the ringing chord, what sounded
 * just before it, and how each partial grew. The last two, with beats and slight mistuning, are
 * what give away a string that doubles a lower one's partials.
 */
public final class PitchFeatures {
  /** Raise it with any change to the features, so that older models are refused. */
  public static final int VERSION = 1;

  public static final int LOWEST_MIDI = 33;
  public static final int ROWS = 83;

  /** The network answers for B1 to E6. */
  public static final int LOWEST_PITCH = 35;

  public static final int PITCHES = 54;

  /** How long a chord is heard after its last string, unless the next stroke comes sooner. */
  public static final int RING = Analysis.samples(0.22);

  /** By then most chords are plain, and the tracker has heard that the sweep is over. */
  public static final int FIRST_LOOK = Analysis.samples(0.11);

  private static final int SHORTEST_WINDOW = Analysis.samples(0.07);
  private static final int BEFORE = Analysis.samples(0.16);

  /** The tracker's start may be this late, and the last string's attack lasts about as long. */
  private static final int MARGIN = Analysis.samples(0.01);

  static final int FINE = 8192;
  private static final int COARSE = 4096;
  private static final int QUICK = 1024;
  private static final int THIRDS = 3;
  private static final int PARTS = 3;
  private static final int MOMENTS = 10;

  // Where each group of features starts in a row.
  private static final int RINGING = 0;
  private static final int WHITENED = RINGING + THIRDS;
  private static final int EARLIER = WHITENED + THIRDS;
  private static final int DECAY = EARLIER + THIRDS;
  private static final int GROWTH = DECAY + PARTS;
  private static final int PEAK = GROWTH + MOMENTS;
  private static final int CONTEXT = PEAK + 3;
  public static final int COUNT = CONTEXT + 3;

  /** Nothing more than 80 dB below the strongest partial is looked at. */
  private static final float RANGE = 4;

  /** Whitening divides by the mean level this many semitones to either side. */
  private static final int WHITENING_REACH = 5;

  private final Spectrum fine = new Spectrum(FINE);
  private final Spectrum coarse = new Spectrum(COARSE);
  private final Spectrum quick = new Spectrum(QUICK);
  private final PitchGrid fineThirds = thirds(FINE);
  private final PitchGrid coarseThirds = thirds(COARSE);
  private final PitchGrid fineSemitones = new PitchGrid(FINE, LOWEST_MIDI, 1, ROWS);
  private final PitchGrid coarseSemitones = new PitchGrid(COARSE, LOWEST_MIDI, 1, ROWS);
  private final PitchGrid quickSemitones = new PitchGrid(QUICK, LOWEST_MIDI, 1, ROWS);
  private final PitchGrid[] grids = {
    fineThirds, coarseThirds, fineSemitones, coarseSemitones, quickSemitones
  };
  private final float[][] features = new float[ROWS][COUNT];
  private final float[] levels = new float[ROWS];
  private float[] ringing = new float[0];
  private float floor;
  private double offset;

  private static PitchGrid thirds(int fftSize) {
    return new PitchGrid(fftSize, LOWEST_MIDI - 1.0 / THIRDS, THIRDS, THIRDS * ROWS);
  }

  /** The stretch over which the network times the strings: its onsets are fractions of this. */
  public static int sweepLength(Span span) {
    return (int) (span.lastString() - span.start()) + QUICK;
  }

  /** The features by semitone, on a grid that follows the guitar's own tuning. Reused. */
  public float[][] of(SampleHistory history, Span span, double a4) {
    int length = (int) Math.min(RING, span.end() - span.lastString()) - MARGIN;
    length = Math.max(SHORTEST_WINDOW, length);
    ringing = fine.analyse(history, span.end(), length);
    offset = TuningOffset.of(ringing, a4);
    for (PitchGrid grid : grids) {
      grid.tune(a4 * Math.pow(2, offset / 12));
    }
    findFloor();
    describeThirds(fineThirds, ringing, RINGING);
    describeThirds(coarseThirds, coarse.analyse(history, span.start() - MARGIN, BEFORE), EARLIER);
    for (int part = 0; part < PARTS; part++) {
      long end = span.end() - (long) (PARTS - 1 - part) * length / 4;
      compare(coarseSemitones, coarse.analyse(history, end, length / 2), DECAY + part);
    }
    int sweep = sweepLength(span);
    for (int moment = 0; moment < MOMENTS; moment++) {
      long end = Math.min(span.end(), span.start() + (long) sweep * (moment + 1) / MOMENTS);
      compare(quickSemitones, quick.analyse(history, end, QUICK), GROWTH + moment);
    }
    for (int row = 0; row < ROWS; row++) {
      whiten(row);
      describePeak(row);
      features[row][CONTEXT] = 3f * row / ROWS - 1.5f;
      features[row][CONTEXT + 1] = (float) Math.log(sweep / (2.0 * QUICK));
      features[row][CONTEXT + 2] = 3f * length / RING - 2;
    }
    return features;
  }

  /** By how many semitones the last stroke was sharp overall, from -0.5 to 0.5. */
  public double offset() {
    return offset;
  }

  /** The power spectrum of the last stroke's ringing chord. */
  float[] ringing() {
    return ringing;
  }

  private void findFloor() {
    float strongest = Float.NEGATIVE_INFINITY;
    for (int row = 0; row < ROWS; row++) {
      levels[row] = fineSemitones.level(ringing, row);
      strongest = Math.max(strongest, levels[row]);
    }
    floor = strongest - RANGE;
    for (int row = 0; row < ROWS; row++) {
      levels[row] = Math.max(floor, levels[row]);
    }
  }

  private void describeThirds(PitchGrid grid, float[] power, int column) {
    for (int cell = 0; cell < THIRDS * ROWS; cell++) {
      float level = Levels.clamp(grid.level(power, cell) - floor, 0, RANGE + 1);
      features[cell / THIRDS][column + cell % THIRDS] = level - RANGE / 2;
    }
  }

  private void compare(PitchGrid grid, float[] power, int column) {
    float stretch = column < GROWTH ? 4 : 1.5f; // Beats are small beside an attack.
    for (int row = 0; row < ROWS; row++) {
      float level = Math.max(floor, grid.level(power, row));
      features[row][column] = Levels.clamp(stretch * (level - levels[row]), -3, 3);
    }
  }

  private void whiten(int row) {
    int from = Math.max(0, row - WHITENING_REACH);
    int to = Math.min(ROWS, row + WHITENING_REACH + 1);
    float sum = 0;
    for (int neighbour = from; neighbour < to; neighbour++) {
      sum += levels[neighbour];
    }
    float envelope = sum / (to - from) - floor - RANGE / 2;
    for (int third = 0; third < THIRDS; third++) {
      float above = features[row][RINGING + third] - envelope;
      features[row][WHITENED + third] = Levels.clamp(1.5f * above, -3, 3);
    }
  }

  /** Where in the semitone its strongest peak lies, how narrow it is, and whether it has a twin. */
  private void describePeak(int row) {
    int best = 0;
    float second = 0;
    for (int bin = fineSemitones.firstBin(row); bin <= fineSemitones.lastBin(row); bin++) {
      if (Peaks.isPeak(ringing, bin)) {
        boolean stronger = best == 0 || ringing[bin] > ringing[best];
        second = Math.max(second, !stronger ? ringing[bin] : best == 0 ? 0 : ringing[best]);
        best = stronger ? bin : best;
      }
    }
    float[] into = features[row];
    float top = Levels.of(ringing[best]);
    if (best == 0 || top < floor) {
      into[PEAK] = 0;
      into[PEAK + 1] = -1;
      into[PEAK + 2] = -1;
      return;
    }
    double sharpness = Peaks.bin(ringing, best) / fineSemitones.centre(row) - 1;
    into[PEAK] = Levels.clamp((float) (100 * sharpness), -3, 3);
    into[PEAK + 1] =
        Levels.clamp(4 * (top - Levels.of(ringing[best - 3] + ringing[best + 3])), -1, 2);
    into[PEAK + 2] = Math.max(-1, 1.5f * (Levels.of(second) - top) + 1.5f);
  }
}
