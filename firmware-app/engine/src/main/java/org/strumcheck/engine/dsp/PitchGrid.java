package org.strumcheck.engine.dsp;

import org.strumcheck.engine.music.Pitch;

/** Reads a power spectrum along an axis of equal musical steps. */
public final class PitchGrid {
  private final float[] standardCentres;
  private final float halfStep;
  private final float[] centres;
  private final int[] firstBins;
  private final int[] lastBins;

  /** Cell i is centred on MIDI number {@code lowestMidi + i / cellsPerSemitone}. */
  public PitchGrid(int fftSize, double lowestMidi, int cellsPerSemitone, int cells) {
    standardCentres = new float[cells];
    for (int i = 0; i < cells; i++) {
      double hertz = Pitch.hertz(lowestMidi + (double) i / cellsPerSemitone, Pitch.STANDARD_A4);
      standardCentres[i] = (float) (hertz * fftSize / Analysis.RATE);
    }
    halfStep = (float) Math.pow(2, 0.5 / cellsPerSemitone / 12);
    centres = new float[cells];
    firstBins = new int[cells];
    lastBins = new int[cells];
    tune(Pitch.STANDARD_A4);
  }

  /** Moves the grid to an instrument whose A4 is at this frequency. */
  public void tune(double a4) {
    for (int i = 0; i < centres.length; i++) {
      centres[i] = (float) (standardCentres[i] * a4 / Pitch.STANDARD_A4);
      firstBins[i] = (int) Math.ceil(centres[i] / halfStep);
      lastBins[i] = (int) (centres[i] * halfStep);
    }
  }

  /** The level of a cell's strongest bin, or of its centre where the bins are wider than it is. */
  public float level(float[] power, int cell) {
    int below = (int) centres[cell];
    float strongest = power[below] + (centres[cell] - below) * (power[below + 1] - power[below]);
    // Positive floats order as their bits do, and an integer maximum needs no branch.
    int bits = Float.floatToRawIntBits(strongest);
    for (int bin = firstBins[cell]; bin <= lastBins[cell]; bin++) {
      bits = Math.max(bits, Float.floatToRawIntBits(power[bin]));
    }
    return Levels.of(Float.intBitsToFloat(bits));
  }

  /** The lowest bin inside a cell. Above {@link #lastBin} if the cell holds none. */
  public int firstBin(int cell) {
    return firstBins[cell];
  }

  public int lastBin(int cell) {
    return lastBins[cell];
  }

  /** A cell's centre as a fractional bin. */
  public float centre(int cell) {
    return centres[cell];
  }
}
