package org.strumcheck.lab.train;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.strumcheck.engine.chord.PitchFeatures;
import org.strumcheck.engine.chord.PitchOutput;
import org.strumcheck.engine.chord.Span;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.engine.music.Pitch;
import org.strumcheck.engine.music.PitchClass;
import org.strumcheck.engine.stroke.Cue;
import org.strumcheck.engine.stroke.FrameFeatures;
import org.strumcheck.engine.stroke.OrderFeatures;
import org.strumcheck.engine.stroke.OrderOutput;
import org.strumcheck.lab.learn.Example;
import org.strumcheck.lab.scene.Scene;
import org.strumcheck.lab.scene.SeededRandom;
import org.strumcheck.lab.scene.TrueGesture;
import org.strumcheck.lab.scene.TrueNote;

/** Turns scenes into examples for the three networks, with the pedal's own feature code. */
final class Examples {
  /** A sweep longer than this many seconds outlasts what the order network hears. */
  private static final double SLOW = 0.1;

  /** The share of strokes that the pitch network hears only as far as its first look. */
  private static final double FIRST_LOOKS = 0.3;

  final List<Example> tracker = new ArrayList<>();
  final List<Example> order = new ArrayList<>();
  final List<Example> pitches = new ArrayList<>();

  private final OrderFeatures orderFeatures = new OrderFeatures();
  private final PitchFeatures pitchFeatures = new PitchFeatures();

  void add(Scene scene, SeededRandom random) {
    SampleHistory history = hear(scene);
    addFalseStarts(scene, history, random);
    List<TrueGesture> gestures = scene.gestures();
    for (int i = 0; i < gestures.size(); i++) {
      TrueGesture gesture = gestures.get(i);
      double next = i + 1 < gestures.size() ? gestures.get(i + 1).start() : Scene.SECONDS;
      // Live, the times come from the tracker, which is a little off.
      long start = Analysis.samples(random.around(gesture.start(), 0.007));
      long last =
          Analysis.samples(random.around(gesture.last(), random.chance(0.15) ? 0.04 : 0.01));
      last = Math.max(start, Math.min(last, Analysis.samples(next - 0.03)));
      int ring = random.chance(FIRST_LOOKS) ? PitchFeatures.FIRST_LOOK : PitchFeatures.RING;
      long end = Math.min(last + ring, Analysis.samples(next - 0.005));
      addOrder(scene, gesture, history, random);
      // Quick strumming yields many strokes a scene, which would crowd out the careful chords.
      double share = gesture.isStroke() ? Math.min(1, 0.1 + 1.7 * (next - gesture.start())) : 0.3;
      boolean known = scene.labels() != Scene.Labels.STROKES || gesture.chord() != null;
      boolean heard = known && gesture.last() < next - 0.04;
      if (heard && end > last && random.chance(share)) {
        pitches.add(pitchExample(scene, gesture, history, new Span(start, last, end)));
      }
    }
  }

  /**
   * The tracker is sometimes fooled, so the pitch network has to know sounds that play no pitch.
   * The sharpest rises in the treble between gestures are the likeliest to fool it.
   */
  private void addFalseStarts(Scene scene, SampleHistory history, SeededRandom random) {
    int hop = FrameFeatures.HOP;
    double[] treble = new double[TrackerLabels.FRAMES];
    for (int i = 1; i < treble.length * hop; i++) {
      float slope = scene.audio()[i] - scene.audio()[i - 1];
      treble[i / hop] += slope * slope;
    }
    int parts = scene.gestures().isEmpty() ? 5 : scene.gestures().size() < 6 ? 2 : 1;
    int each = (treble.length - 40) / parts;
    for (int first = 10; first < 10 + parts * each; first += each) {
      IntStream.range(first, first + each)
          .filter(frame -> isBetweenGestures(scene, Analysis.seconds((long) frame * hop)))
          .boxed()
          .max(
              Comparator.comparingDouble(
                  f -> (treble[f] + treble[f + 1]) / (treble[f - 2] + treble[f - 3] + 1e-12)))
          .ifPresent(
              frame -> {
                long start = (long) frame * hop;
                long last = start + Analysis.samples(random.between(0, 0.05));
                double time = Analysis.seconds(start);
                TrueGesture none = new TrueGesture(time, time, time, Direction.UNSURE, true, null);
                pitches.add(
                    pitchExample(
                        scene, none, history, new Span(start, last, last + PitchFeatures.RING)));
              });
    }
  }

  private static boolean isBetweenGestures(Scene scene, double time) {
    return scene.gestures().stream()
        .allMatch(g -> time < g.start() - 0.3 || time > g.last() + 0.12);
  }

  void addAll(Examples more) {
    tracker.addAll(more.tracker);
    order.addAll(more.order);
    pitches.addAll(more.pitches);
  }

  private SampleHistory hear(Scene scene) {
    int frames = TrackerLabels.FRAMES;
    Example example = new Example(frames, FrameFeatures.COUNT, frames, Cue.COUNT);
    SampleHistory history = new SampleHistory(scene.audio().length + Analysis.RATE);
    FrameFeatures features = new FrameFeatures();
    for (int frame = 0; frame < frames; frame++) {
      for (int i = 0; i < FrameFeatures.HOP; i++) {
        history.add(scene.audio()[frame * FrameFeatures.HOP + i]);
      }
      example.setFeatures(frame, features.next(history));
    }
    TrackerLabels.label(example, scene);
    tracker.add(example);
    return history;
  }

  /**
   * Real takes are left out. Their few players strum lightly up and fully down, which the network
   * would learn in place of the order of the strings.
   */
  private void addOrder(
      Scene scene, TrueGesture gesture, SampleHistory history, SeededRandom random) {
    // On strings that still ring, the tracker may take the pick's landing for the start.
    long start =
        Analysis.samples(random.around(gesture.start(), random.chance(0.4) ? 0.02 : 0.007));
    if (scene.labels() == Scene.Labels.EXACT
        && gesture.direction() != Direction.UNSURE
        && start + OrderFeatures.SPAN < history.end()) {
      order.add(orderExample(scene, gesture, history, start));
    }
  }

  private Example orderExample(
      Scene scene, TrueGesture gesture, SampleHistory history, long start) {
    float[][] features = orderFeatures.of(history, start, Pitch.STANDARD_A4);
    Example example = Example.of(features, OrderFeatures.PITCHES, OrderOutput.COUNT);
    double trust = 0.3;
    for (int row = 0; row < OrderFeatures.PITCHES; row++) {
      example.expect(row, OrderOutput.DOWN, gesture.direction() == Direction.DOWN ? 1 : 0, 0.15);
      example.expect(row, OrderOutput.SLOW, gesture.last() - gesture.start() > SLOW ? 1 : 0, 0.05);
      example.expect(row, OrderOutput.STRUCK, 0, trust);
    }
    for (TrueNote note : scene.notes()) {
      double onset = (double) (Analysis.samples(note.start()) - start) / OrderFeatures.SPAN;
      if (gesture.plays(note) && onset < 0.85) {
        example.expect(note.midi() - OrderFeatures.LOWEST_MIDI, OrderOutput.STRUCK, 1, trust);
        example.expect(
            note.midi() - OrderFeatures.LOWEST_MIDI, OrderOutput.ONSET, onset, 10 * trust);
      }
    }
    return example;
  }

  private Example pitchExample(Scene scene, TrueGesture gesture, SampleHistory history, Span span) {
    float[][] features = pitchFeatures.of(history, span, Pitch.STANDARD_A4);
    Example example = Example.of(features, PitchFeatures.PITCHES, PitchOutput.COUNT);
    boolean exact = scene.labels() == Scene.Labels.EXACT;
    double trust = scene.labels() == Scene.Labels.STROKES ? 0.5 : 1;
    for (int row = 0; row < PitchFeatures.PITCHES; row++) {
      example.expect(row, PitchOutput.STRUCK, 0, trust);
      example.expect(
          row, PitchOutput.SOUNDING, 0, scene.labels() == Scene.Labels.STROKES ? 0 : trust / 2);
    }
    if (gesture.chord() != null) {
      excuseChordTones(example, gesture.chord());
    }
    double middle = Analysis.seconds((span.lastString() + span.end()) / 2);
    for (TrueNote note : scene.notes()) {
      int row = note.midi() - PitchFeatures.LOWEST_PITCH;
      if (gesture.plays(note)) {
        double onset = Analysis.samples(note.start()) - span.start();
        example.expect(row, PitchOutput.STRUCK, 1, trust);
        example.expect(row, PitchOutput.SOUNDING, 1, trust / 2);
        example.expect(
            row, PitchOutput.ONSET, onset / PitchFeatures.sweepLength(span), exact ? 2 : 0.5);
      } else if (note.start() < gesture.start() && note.end() > middle) {
        example.expect(row, PitchOutput.SOUNDING, 1, trust / 2);
      }
    }
    return example;
  }

  /** Of a chord known only by name, all that is sure is which notes were not played. */
  private static void excuseChordTones(Example example, ChordName chord) {
    for (int row = 0; row < PitchFeatures.PITCHES; row++) {
      if (chord.contains(new PitchClass(PitchFeatures.LOWEST_PITCH + row))) {
        example.expect(row, PitchOutput.STRUCK, 0, 0);
      }
    }
  }
}
