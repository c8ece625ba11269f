package org.strumcheck.lab.scene;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.music.Pitch;
import org.strumcheck.engine.music.PitchClass;
import org.strumcheck.lab.corpus.Corpus;
import org.strumcheck.lab.corpus.Row;
import org.strumcheck.lab.corpus.Signals;
import org.strumcheck.pedal.audio.file.WavWriter;

class RealTakeTest {
  private static final int NOTES = 12;

  @TempDir Path folder;

  /** A rising scale, a note a second, with its labels in one of the corpus's two forms. */
  private RealTake scale(String kind, String header, IntFunction<String> label) throws IOException {
    float[] audio = new float[(NOTES + 1) * Analysis.RATE];
    StringBuilder labels = new StringBuilder(header).append('\n');
    for (int note = 1; note <= NOTES; note++) {
      double step = 2 * Math.PI * Pitch.hertz(60 + note, Pitch.STANDARD_A4) / Analysis.RATE;
      for (int i = 0; i < Analysis.RATE / 2; i++) {
        audio[note * Analysis.RATE + i] =
            (float) (0.5 * Math.cos(step * i) * Math.exp(-i / 1500.0));
      }
      labels.append(label.apply(note)).append('\n');
    }
    Files.writeString(folder.resolve("notes.tsv"), "file\n");
    Files.writeString(folder.resolve("take." + kind + ".tsv"), labels);
    Files.write(folder.resolve("take.flac"), WavWriter.header(Analysis.RATE, audio.length));
    Files.write(folder.resolve("take.flac"), WavWriter.samples(audio), StandardOpenOption.APPEND);
    return new RealTake(new Corpus(folder), new Row(Map.of("file", "take.flac")));
  }

  private static void assertAttackAt(Scene scene, double time) {
    int near = Analysis.samples(0.015);
    int at = Analysis.samples(time);
    assertThat(Signals.rms(scene.audio(), at, near))
        .isGreaterThan(10 * Signals.rms(scene.audio(), at - 2 * near, near));
  }

  private static List<TrueGesture> whole(Scene scene) {
    List<TrueGesture> inside =
        scene.gestures().stream()
            .filter(g -> g.start() > 0.1 && g.start() < Scene.SECONDS - 0.2)
            .toList();
    assertThat(inside).isNotEmpty();
    return inside;
  }

  @Test
  void notesMoveInTimeAndPitchWithTheAudio() throws IOException {
    RealTake take = scale("notes", "time\tseconds\tmidi", note -> note + "\t0.5\t" + (60 + note));

    for (int seed = 0; seed < 10; seed++) {
      Scene scene = take.cut(new SeededRandom(seed));
      for (TrueGesture gesture : whole(scene)) {
        assertAttackAt(scene, gesture.start());
        assertThat(scene.notes())
            .filteredOn(gesture::plays)
            .singleElement()
            .matches(note -> Probe.isPitch(scene.audio(), note.start(), note.midi()));
      }
    }
  }

  @Test
  void lateStrokeLabelsGoToTheAttackAndChordsAreTransposed() throws IOException {
    RealTake take =
        scale(
            "strokes",
            "time\tdirection\tchord",
            note -> (note + 0.04) + "\tup\t" + new PitchClass(note));

    for (int seed = 0; seed < 10; seed++) {
      Scene scene = take.cut(new SeededRandom(seed));
      for (TrueGesture gesture : whole(scene)) {
        assertAttackAt(scene, gesture.start());
        assertThat(gesture.direction()).isEqualTo(Direction.UP);
        int root = gesture.chord().root().semitone();
        assertThat(List.of(48, 60, 72))
            .anyMatch(octave -> isLoudest(scene, gesture, octave + root));
      }
    }
  }

  private static boolean isLoudest(Scene scene, TrueGesture gesture, int midi) {
    return Probe.isPitch(scene.audio(), gesture.start(), midi);
  }
}
