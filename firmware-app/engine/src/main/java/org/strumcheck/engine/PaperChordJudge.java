package org.strumcheck.engine;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.chord.ChordReading;
import org.strumcheck.engine.chord.Judgeable;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.event.Imprint;
import org.strumcheck.engine.music.ChordLibrary;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Target;
import org.strumcheck.engine.paper.Candidates;
import org.strumcheck.engine.paper.ChordFeatures;
import org.strumcheck.engine.paper.ChordMatcher;
import org.strumcheck.engine.paper.ChordParameters;

/** Mazhar's nearest neighbours, among modelled shapes and the player's own takes. */
final class PaperChordJudge implements ChordJudge {
  static final int CLIP_SAMPLES = Analysis.samples(ChordFeatures.CLIP_SECONDS);

  private final ChordParameters parameters;
  private final ListenerSettings settings;
  private @Nullable ChordMatcher matcher;
  private @Nullable Target candidatesTarget;
  private List<Shape> candidates = List.of();
  private TaughtReferences taught = TaughtReferences.NONE;

  PaperChordJudge(ChordParameters parameters, ListenerSettings settings) {
    this.parameters = parameters;
    this.settings = settings;
  }

  /** What is kept of a taught take. Null if the next stroke came too soon. */
  static @Nullable Imprint imprint(StrokeSound stroke) {
    float[] clip = stroke.whole();
    return clip.length < CLIP_SAMPLES
        ? null
        : new Imprint(
            new ChordFeatures(ChordParameters.PHAT).of(clip),
            new ChordFeatures(ChordParameters.LPC).of(clip));
  }

  @Override
  public int samplesNeeded() {
    return CLIP_SAMPLES;
  }

  @Override
  public long hearsUntil(StrokeSound stroke) {
    return stroke.limit();
  }

  @Override
  public ChordReading read(StrokeSound stroke, @Nullable Target target) {
    Fretboard fretboard = settings.fretboard();
    Shape shape = nearest(stroke.whole(), target);
    Judgeable heard = new Judgeable.OneShape(shape, fretboard, settings.strictness().leniency());
    return new ChordReading(
        stroke.pitches().plainest(),
        shape,
        ChordLibrary.nameOf(shape, fretboard).orElse(null),
        target == null ? null : heard.against(target),
        heard);
  }

  /** Silence if the clip is too short to tell. */
  private Shape nearest(float[] clip, @Nullable Target target) {
    if (matcher == null) {
      matcher = ChordMatcher.shared(parameters, settings.fretboard(), settings.a4());
    }
    if (clip.length < matcher.shortestClip()) {
      return Shape.SILENCE;
    }
    if (candidates.isEmpty() || !Objects.equals(target, candidatesTarget)) {
      candidates = Candidates.of(target, settings.fretboard());
      taught = TaughtReferences.of(target, settings);
      candidatesTarget = target;
    }
    return taught.nearest(settings.chordEngine(), matcher, clip, candidates);
  }
}
