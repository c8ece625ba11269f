package org.strumcheck.pedal.jam;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.strumcheck.engine.dsp.Fft;
import org.strumcheck.engine.dsp.Windows;

/**
 * Plays a sound at any pace and keeps its pitch: a phase vocoder in which the bins around each peak
 * turn together (Laroche and Dolson's identity phase locking). At its own pace it changes nothing.
 */
final class Vocoder {
  /** Frames are the power of two below this: 85 ms at 48 kHz, which parts a chord's low notes. */
  private static final double LONGEST_FRAME_SECONDS = 0.13;

  private static final int OVERLAP = 4;

  /** What the squares of Hann windows add up to at that overlap. */
  private static final float WINDOW_SUM = 1.5f;

  private final float[] sound;
  private final int size;
  private final int hop;
  private final float[] hann;
  private final float[] flat;
  private final float[] frame;
  private final Fft now;
  private final Fft hopBefore;

  /** The spectrum that was last played. */
  private final float[] real;

  private final float[] imaginary;

  Vocoder(float[] sound, int sampleRate) {
    this.sound = sound;
    size = Integer.highestOneBit((int) (LONGEST_FRAME_SECONDS * sampleRate));
    hop = size / OVERLAP;
    hann = Windows.hann(size);
    flat = new float[size];
    Arrays.fill(flat, 1);
    frame = new float[size];
    now = new Fft(size);
    hopBefore = new Fft(size);
    real = new float[size / 2];
    imaginary = new float[size / 2];
  }

  /** How far a frame extends to each side. */
  int reach() {
    return size / 2;
  }

  /** Makes so many samples, given the place in the sound for each, and for those just outside. */
  float[] play(int length, IntUnaryOperator place) {
    float[] out = new float[length];
    for (int centre = -hop; centre < length + reach(); centre += hop) {
      analyse(now, place.applyAsInt(centre));
      if (centre < 0) {
        turn(0, real.length, 0);
      } else {
        analyse(hopBefore, place.applyAsInt(centre) - hop);
        followOn();
      }
      invert();
      int from = centre - reach();
      for (int i = Math.max(0, -from); i < Math.min(size, length - from); i++) {
        out[from + i] += frame[i] * hann[i] / (WINDOW_SUM * size);
      }
    }
    return out;
  }

  private void analyse(Fft fft, int centre) {
    for (int i = 0, at = centre - reach(); i < size; i++, at++) {
      frame[i] = at >= 0 && at < sound.length ? sound[at] : 0;
    }
    fft.transform(frame, 0, hann);
  }

  /** Turns each peak, from trough to trough, so that it carries on from what was last played. */
  private void followOn() {
    for (int from = 1, end; from < real.length; from = end) {
      int peak = from;
      while (peak + 1 < real.length && now.power(peak + 1) >= now.power(peak)) {
        peak++;
      }
      end = peak + 1;
      while (end < real.length && now.power(end) < now.power(end - 1)) {
        end++;
      }
      double played = Math.atan2(imaginary[peak], real[peak]);
      turn(from, end, played - Math.atan2(hopBefore.imaginary(peak), hopBefore.real(peak)));
    }
  }

  private void turn(int from, int end, double angle) {
    float cos = (float) Math.cos(angle);
    float sin = (float) Math.sin(angle);
    for (int bin = from; bin < end; bin++) {
      real[bin] = cos * now.real(bin) - sin * now.imaginary(bin);
      imaginary[bin] = sin * now.real(bin) + cos * now.imaginary(bin);
    }
  }

  /** The real part less the imaginary is the Hartley transform, which is its own inverse. */
  private void invert() {
    float middle = 0;
    frame[0] = 0;
    frame[reach()] = 0;
    for (int bin = 1; bin < real.length; bin++) {
      frame[bin] = real[bin] - imaginary[bin];
      frame[size - bin] = real[bin] + imaginary[bin];
      middle += (bin % 2 == 0 ? 2 : -2) * real[bin];
    }
    now.transform(frame, 0, flat);
    for (int i = 1; i < reach(); i++) {
      frame[i] = now.real(i) - now.imaginary(i);
      frame[size - i] = now.real(i) + now.imaginary(i);
    }
    frame[reach()] = middle;
  }
}
