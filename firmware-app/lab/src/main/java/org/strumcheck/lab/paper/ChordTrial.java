package org.strumcheck.lab.paper;

import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.paper.ChordFeatures;
import org.strumcheck.lab.corpus.Signals;
import org.strumcheck.lab.measure.Subject;

/** One assembled chord, with our models that may be tested on it. */
@SuppressWarnings("ArrayRecordComponent") // Audio is too large to copy or box.
record ChordTrial(
    Subject subject, String guitar, ThesisCase fingering, float[] audio, double onset) {
  /** Noise that starts with the file would itself be an onset, so it gets time to settle. */
  private static final double NOISE_LEAD = 0.5;

  /** The paper's method is told when the stroke starts. */
  float[] clip() {
    return Bench.clip(audio, onset, onset + ChordFeatures.CLIP_SECONDS);
  }

  /** Ours has to find the stroke, and a miss counts against it. */
  Optional<Stroke> heardByOurs() {
    return Subject.near(subject.strokes(audio, fingering.target()), onset);
  }

  boolean isNamedBy(@Nullable Shape heard) {
    return Bench.soundAlike(heard, fingering.played());
  }

  /** The ratio is that of the chord's first half second to the noise. */
  ChordTrial inNoise(float[] noise, double snrDb, Random random) {
    float[] mix = new float[Analysis.samples(NOISE_LEAD) + audio.length];
    Signals.add(mix, audio, Analysis.samples(NOISE_LEAD), 1);
    double level = Signals.rms(audio, Analysis.samples(onset), Analysis.RATE / 2);
    Signals.addNoise(mix, noise, level * Signals.gain(-snrDb), random);
    Signals.scale(mix, Math.min(1, 0.9 / Signals.peak(mix)));
    return new ChordTrial(subject, guitar, fingering, mix, onset + NOISE_LEAD);
  }
}
