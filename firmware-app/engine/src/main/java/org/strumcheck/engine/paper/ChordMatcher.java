package org.strumcheck.engine.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Pitch;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.paper.NearestNeighbours.Reference;

/**
 * Mazhar's chord detector (chapter 3), with references played by model guitars so that it works
 * before anything has been recorded. Safe for any thread.
 */
public final class ChordMatcher {
  /** More than the largest k, so that the right shape can win every vote. */
  private static final int GUITARS = 20;

  /** With the best parameters these two bounds come to 12 MB and 11 MB. */
  private static final int SHAPES_KEPT = 192;

  private static final int PITCHES_KEPT = 48;

  private record Setup(ChordParameters parameters, Fretboard fretboard, double a4) {}

  /** Two, so that switching a setting back and forth costs nothing. */
  private static final BoundedCache<Setup, ChordMatcher> SHARED =
      new BoundedCache<>(
          2, setup -> new ChordMatcher(setup.parameters(), setup.fretboard(), setup.a4()));

  private final Fretboard fretboard;
  private final ChordFeatures features;
  private final NearestNeighbours classifier;
  private final List<float[]> noiseFloors;
  private final BoundedCache<Pitch, List<float[]>> strings;
  private final BoundedCache<Shape, List<Reference<Shape>>> database;

  public ChordMatcher(ChordParameters parameters, Fretboard fretboard, double a4) {
    this.fretboard = fretboard;
    features = new ChordFeatures(parameters);
    classifier = new NearestNeighbours(parameters.distance(), parameters.neighbours());
    int length = features.frameLength();
    List<ModelGuitar> guitars =
        IntStream.rangeClosed(1, GUITARS)
            .mapToObj(seed -> new ModelGuitar(seed, a4, length))
            .toList();
    noiseFloors = guitars.stream().map(ModelGuitar::noiseFloor).toList();
    strings =
        new BoundedCache<>(
            PITCHES_KEPT, pitch -> guitars.stream().map(g -> g.ring(pitch)).toList());
    database = new BoundedCache<>(SHAPES_KEPT, this::playOnEveryGuitar);
  }

  /** A matcher that may have its references already: making them costs far more than matching. */
  public static ChordMatcher shared(ChordParameters parameters, Fretboard fretboard, double a4) {
    return SHARED.get(new Setup(parameters, fretboard, a4));
  }

  /** The fewest samples that can be matched. {@link ChordFeatures#CLIP_SECONDS} are best. */
  public int shortestClip() {
    return features.frameLength();
  }

  /** The candidate that sounds most like a clip which starts at the stroke. */
  public Shape nearest(float[] clip, List<Shape> candidates) {
    return nearest(clip, candidates, List.of());
  }

  /** The same, with recorded references voting beside those of the model guitars. */
  public synchronized Shape nearest(
      float[] clip, List<Shape> candidates, List<Reference<Shape>> recorded) {
    List<Reference<Shape>> references = new ArrayList<>(recorded);
    candidates.stream().distinct().forEach(shape -> references.addAll(database.get(shape)));
    return classifier.classify(features.of(clip), references);
  }

  private List<Reference<Shape>> playOnEveryGuitar(Shape shape) {
    return IntStream.range(0, GUITARS)
        .mapToObj(
            guitar ->
                new Reference<>(shape, features.of(play(shape, guitar)), classifier.distance()))
        .toList();
  }

  private float[] play(Shape shape, int guitar) {
    float[] chord = noiseFloors.get(guitar).clone();
    for (Pitch pitch : fretboard.pitches(shape)) {
      float[] string = strings.get(pitch).get(guitar);
      for (int i = 0; i < chord.length; i++) {
        chord[i] += string[i];
      }
    }
    return chord;
  }
}
