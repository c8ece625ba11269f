package org.strumcheck.engine.strings;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.dsp.Windows;

/**
 * Where a string's pitch lies among its partials. Stiffness makes the upper ones sharp, so it is
 * that of the first two, by their strength. This belongs to the string and not to the peg, so it is
 * learnt in the first second and then kept.
 */
final class Anchor {
  private static final int PARTIALS = 2;
  private static final float[] WINDOW = Windows.hann(2048);
  private static final int STEP = Analysis.samples(0.02);
  private static final int FIRST_CENTRE = Analysis.samples(0.14);

  /** Partials are weighed by the strength that they will have at this age, in seconds. */
  private static final double JUDGED_AT = 1.05;

  private static final double KEPT_FROM = 1.2;

  /** A partial twice as strong has 256 times the say: nearly a choice, but without its jump. */
  private static final double CHOOSINESS = 8;

  /** Between equals, the second partial is the one that the body disturbs less. */
  private static final double[] FAVOUR = {1, 1.17};

  /** The cents that a frame may correct at half a second, and the time constant of their fall. */
  private static final double CORRECTION = 6;

  private static final double CORRECTION_SECONDS = 0.16;

  /** The lasting mode is a forecast, so the partial as it sounds keeps this share of the say. */
  private static final double PRESENT = 0.3;

  private static final double FRESHNESS = 0.21;

  /** A fundamental that has swung by this many cents is being pulled by the body. */
  private static final double PULLED = 18;

  /** No partial is this far from the rest. */
  private static final double FURTHEST = 40;

  private final SampleHistory history;
  private final double hertz;
  private final float[] samples = new float[WINDOW.length];
  private final List<List<Complex>> partials = List.of(new ArrayList<>(), new ArrayList<>());
  private final List<double[]> commons = new ArrayList<>();
  private final long first;
  private final double[] present = new double[PARTIALS];
  private final DoubleSummaryStatistics swing = new DoubleSummaryStatistics();
  private double offset;

  Anchor(SampleHistory history, long start, double hertz) {
    this.history = history;
    this.hertz = hertz;
    first = start + FIRST_CENTRE;
  }

  /** The cents to add to the series' common ones. Call once for each of its frames. */
  double offset(Series series, double age, boolean settling) {
    if (age > KEPT_FROM) {
      return offset;
    }
    commons.add(new double[] {history.end() - Series.WINDOW / 2.0, series.common()});
    demodulate();
    double sum = 0;
    double weights = 0;
    for (int index = 0; index < PARTIALS; index++) {
      present[index] +=
          (series.offsetNow(index) - present[index]) * Math.max(FRESHNESS, 1.0 / commons.size());
      double steps = Math.max(0, JUDGED_AT - age) / Analysis.seconds(STEP);
      LastingMode mode = LastingMode.of(steadied(index), steps);
      double cents = Cents.of(1 + mode.turn() / radiansAStep(index));
      if (Math.abs(cents) < FURTHEST && Double.isFinite(mode.size())) {
        double weight = Math.pow(mode.size() * FAVOUR[index], CHOOSINESS);
        sum += weight * (cents + PRESENT * (present[index] - cents));
        weights += weight;
      }
    }
    double wanted = weights > 0 ? sum / weights : offset;
    swing.accept(series.offsetNow(0));
    if (swing.getMax() - swing.getMin() > PULLED) {
      wanted = Math.min(wanted, overtones(series));
    }
    double gap = wanted - offset;
    double most = CORRECTION * Math.exp((0.5 - age) / CORRECTION_SECONDS);
    offset += settling ? gap : Math.max(-most, Math.min(most, gap));
    return offset;
  }

  /** Where partials 2 to 4 lie. A string's own pitch is never above them. */
  private static double overtones(Series series) {
    double sum = 0;
    double weights = Double.MIN_NORMAL;
    for (int index = 1; index < 4; index++) {
      double power = series.size(index) * series.size(index);
      sum += power * series.offsetNow(index);
      weights += power;
    }
    return sum / weights;
  }

  private double radiansAStep(int index) {
    return 2 * Math.PI * (index + 1) * hertz * Analysis.seconds(STEP);
  }

  private long centre(int step) {
    return first + (long) step * STEP;
  }

  /**
   * Adds each partial's complex amplitude at the steps that have been heard since the last call.
   */
  private void demodulate() {
    int half = WINDOW.length / 2;
    for (int step = partials.get(0).size(); centre(step) + half <= history.end(); step++) {
      history.copy(centre(step) - half, samples, samples.length);
      for (int index = 0; index < PARTIALS; index++) {
        // Goertzel's recurrence gives the amplitude with its phase at the last sample.
        double turn = radiansAStep(index) / STEP;
        double twiceCosine = 2 * Math.cos(turn);
        double last = 0;
        double older = 0;
        for (int i = 0; i < samples.length; i++) {
          double next = WINDOW[i] * samples[i] + twiceCosine * last - older;
          older = last;
          last = next;
        }
        Complex amplitude = new Complex(last, 0).minus(Complex.polar(older, -turn));
        partials.get(index).add(amplitude.times(Complex.polar(1, -radiansAStep(index) * step)));
      }
    }
  }

  /** A partial with the common movement taken out, so that a glide or a peg is no second tone. */
  private List<Complex> steadied(int index) {
    List<Complex> steady = new ArrayList<>();
    double phase = 0;
    for (Complex amplitude : partials.get(index)) {
      phase += radiansAStep(index) * (Cents.ratio(commonAt(centre(steady.size()))) - 1);
      steady.add(amplitude.times(Complex.polar(1, -phase)));
    }
    return steady;
  }

  private double commonAt(long position) {
    double[] before = commons.get(0);
    for (double[] after : commons) {
      if (after[0] >= position) {
        double share = after[0] > before[0] ? (position - before[0]) / (after[0] - before[0]) : 0;
        return before[1] + share * (after[1] - before[1]);
      }
      before = after;
    }
    return before[1];
  }
}
