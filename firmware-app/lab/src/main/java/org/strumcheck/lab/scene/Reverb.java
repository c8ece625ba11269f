package org.strumcheck.lab.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jtransforms.fft.FloatFFT_1D;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.lab.corpus.Sample;
import org.strumcheck.lab.corpus.Signals;

/** Rooms and guitar bodies: the corpus's impulse responses stretched, and modelled ones. */
final class Reverb {
  /** Holds a scene and a response of up to two seconds without wrapping round. */
  private static final int SCENE_SIZE = 1 << 17;

  private static final int SPACES = 96;

  /** The direct sound, which is cut from a measured response and mixed back in to taste. */
  private static final int DIRECT = Analysis.samples(0.003);

  private final int size;
  private final FloatFFT_1D fft;
  private final List<float[]> spectra = new ArrayList<>();

  Reverb(List<float[]> rooms, SeededRandom random) {
    this(spaces(rooms, random), SCENE_SIZE);
  }

  /** The size is a power of two that holds the dry sound and a response, end to end. */
  Reverb(List<float[]> responses, int size) {
    this.size = size;
    fft = new FloatFFT_1D(size);
    for (float[] response : responses) {
      float[] spectrum = Arrays.copyOf(response, size);
      fft.realForward(spectrum);
      spectra.add(spectrum);
    }
  }

  /** Responses of up to a second. */
  static List<float[]> spaces(List<float[]> rooms, SeededRandom random) {
    List<float[]> spaces = new ArrayList<>();
    List<Sample> measured = rooms.stream().map(Sample::new).toList();
    for (int i = 0; i < SPACES; i++) {
      spaces.add(i % 3 == 0 ? tail(random.pick(measured), random) : modelled(random));
    }
    return spaces;
  }

  private static float[] tail(Sample room, SeededRandom random) {
    float[] response = room.transposed(random.between(-4, 9), Analysis.RATE);
    double peak = Signals.peak(response);
    int direct = 0;
    while (Math.abs(response[direct]) < peak / 2) {
      direct++;
    }
    float[] tail = Arrays.copyOfRange(response, direct, response.length);
    Arrays.fill(tail, 0, DIRECT, 0);
    return tail;
  }

  /** From the 40 ms ring of a guitar's body to a hall, with the treble dying first. */
  private static float[] modelled(SeededRandom random) {
    double seconds = random.ratio(0.006, 0.2);
    float[] low = random.noise(Analysis.RATE);
    Filters.soften(low, random.ratio(300, 2000));
    Filters.decay(low, 0, seconds);
    float[] high = random.noise(Analysis.RATE);
    Filters.decay(high, 0, seconds * random.between(0.3, 0.9));
    Signals.add(low, high, 0, random.between(0.1, 0.5));
    Filters.fadeIn(low, Analysis.samples(random.ratio(0.001, 0.02)));
    return low;
  }

  /** Mixes in a random space, at this level relative to the dry sound. */
  void addTo(float[] dry, double decibels, SeededRandom random) {
    float[] space = random.pick(spectra);
    float[] wet = Arrays.copyOf(dry, size);
    fft.realForward(wet);
    Signals.multiplySpectra(wet, space);
    fft.realInverse(wet, true);
    double toDry = Signals.rms(dry, 0, dry.length) / Signals.rms(wet, 0, dry.length);
    Signals.add(dry, wet, 0, toDry * Signals.gain(decibels));
  }
}
