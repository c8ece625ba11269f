package org.strumcheck.lab.train;

import java.util.List;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.stroke.Cue;
import org.strumcheck.engine.stroke.FrameFeatures;
import org.strumcheck.lab.learn.Example;
import org.strumcheck.lab.scene.Scene;
import org.strumcheck.lab.scene.TrueGesture;
import org.strumcheck.lab.scene.TrueNote;

/** What the tracker should say at every frame of a scene. */
final class TrackerLabels {
  static final int FRAMES = Analysis.samples(Scene.SECONDS) / FrameFeatures.HOP;

  /**
   * The tracker reads a gesture's kind and direction within this many frames of its last string.
   */
  private static final int REMEMBERED = 12;

  private final Example example;
  private final Scene scene;
  private final boolean exact;

  private TrackerLabels(Example example, Scene scene) {
    this.example = example;
    this.scene = scene;
    exact = scene.labels() == Scene.Labels.EXACT;
  }

  static void label(Example example, Scene scene) {
    TrackerLabels labels = new TrackerLabels(example, scene);
    labels.markQuiet();
    List<TrueGesture> gestures = scene.gestures();
    for (int i = 0; i < gestures.size(); i++) {
      int next = i + 1 < gestures.size() ? frame(gestures.get(i + 1).start()) : FRAMES;
      labels.markCourse(gestures.get(i), next);
    }
    labels.markAttacks();
  }

  /** The frame whose cues speak of a moment. Frame 0 ends one hop into the scene. */
  private static int frame(double seconds) {
    return (int) Math.round(seconds * Analysis.RATE / FrameFeatures.HOP) - 1 + Cue.DELAY;
  }

  private void markQuiet() {
    // Takes labelled by their notes have scratches that nobody listed.
    double trust = scene.labels() == Scene.Labels.NOTES ? 0.3 : 1;
    for (int frame = 0; frame < FRAMES; frame++) {
      expect(frame, Cue.START, false, 2 * trust);
      expect(frame, Cue.PLUCK, false, trust / 2);
      expect(frame, Cue.SWEEPING, false, trust / 2);
    }
  }

  private void markCourse(TrueGesture gesture, int next) {
    int start = frame(gesture.start());
    int last = frame(gesture.last());
    int second = gesture.isStroke() ? frame(gesture.second()) : Integer.MAX_VALUE;
    for (int frame = start - 3; frame < last + 7 && !exact; frame++) {
      expect(frame, Cue.PLUCK, false, 0);
      expect(frame, Cue.SWEEPING, false, 0);
    }
    for (int frame = start; frame < Math.min(next - 2, last + REMEMBERED); frame++) {
      if (exact && frame < last) {
        expect(frame, Cue.SWEEPING, true, 0.5);
      }
      if (exact && frame <= last + 2) {
        // Splitting a sweep in two shows a false red light, so it costs more than other slips.
        expect(frame, Cue.START, false, 4);
      }
      // Frames count for less as a sweep goes on, or slow sweeps would drown the quick ones.
      double weight = frame < start + 6 ? 0.6 : 0.2;
      if (gesture.direction() != Direction.UNSURE) {
        expect(frame, Cue.DOWN, gesture.direction() == Direction.DOWN, weight);
      }
      expect(frame, Cue.STRUM, frame + Cue.DELAY - 3 >= second, weight);
      expect(frame, Cue.SCRATCH, gesture.scratch(), weight);
    }
  }

  private void markAttacks() {
    for (TrueGesture gesture : scene.gestures()) {
      int slack = exact ? 2 : 4;
      for (int off = -slack; off <= slack; off++) {
        expect(frame(gesture.start()) + off, Cue.START, false, 0);
      }
    }
    for (TrueGesture gesture : scene.gestures()) {
      markPeak(Cue.START, gesture.start(), 3);
      if (exact) {
        markPeak(Cue.PLUCK, gesture.last(), 0.5);
      }
    }
    for (TrueNote note : scene.notes()) {
      if (exact && note.struck()) {
        markPeak(Cue.PLUCK, note.start(), 0.5);
      }
    }
  }

  private void markPeak(Cue cue, double seconds, double weight) {
    for (int off = -1; off <= 1; off++) {
      double answer = off == 0 || !exact || cue == Cue.PLUCK ? 1 : 0.7;
      example.expect(frame(seconds) + off, cue.column(), answer, weight);
    }
  }

  private void expect(int frame, Cue cue, boolean answer, double weight) {
    example.expect(frame, cue.column(), answer ? 1 : 0, weight);
  }
}
