package org.strumcheck.lab.scene;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.lab.corpus.NoteBank;
import org.strumcheck.lab.corpus.Signals;

/** A wrong label is silent in training, so these hold the labels against the audio. */
class PlayerTest {
  private static final NoteBank GUITAR = ModelledBanks.strings(new SeededRandom(1));

  private static Scene played(int seed, Consumer<Player> style) {
    SeededRandom random = new SeededRandom(seed);
    Player player = new Player(new Strings(GUITAR, Unpitched.NONE, random), true, 0, random);
    style.accept(player);
    return player.finish();
  }

  private static List<Scene> scenes(Consumer<Player> style) {
    return IntStream.range(0, 8).mapToObj(seed -> played(seed, style)).toList();
  }

  @Test
  void nothingSoundsBeforeTheFirstGestureAndSomethingAtIt() {
    for (Scene scene : scenes(Player::strumRhythm)) {
      int start = Analysis.samples(scene.gestures().get(0).start());
      int scrape = Analysis.samples(0.035);
      double playing = Signals.rms(scene.audio(), start, Analysis.samples(0.04));

      assertThat(playing).isGreaterThan(0.01);
      assertThat(Signals.rms(scene.audio(), 0, Math.max(0, start - scrape)))
          .isLessThan(playing / 10);
    }
  }

  @Test
  void everyNoteOfALineSoundsAtItsPitch() {
    List<Boolean> right = new ArrayList<>();
    for (Scene scene : scenes(Player::playLine)) {
      for (TrueNote note : scene.notes()) {
        if (note.end() - note.start() > 0.2 && note.start() < Scene.SECONDS - 0.3) {
          right.add(Probe.isPitch(scene.audio(), note.start(), note.midi()));
        }
      }
    }

    assertThat(right).hasSizeGreaterThan(30).containsOnly(true);
  }

  @Test
  void aDownStrokeSoundsItsBassFirstAndAnUpStrokeLast() {
    List<Boolean> right = new ArrayList<>();
    for (Scene scene : scenes(player -> player.practiseChords(0.18, 0.2))) {
      TrueGesture first = scene.gestures().get(0);
      IntSummaryStatistics chord =
          scene.notes().stream().filter(first::plays).mapToInt(TrueNote::midi).summaryStatistics();
      int opening = first.direction() == Direction.DOWN ? chord.getMin() : chord.getMax();
      right.add(Probe.isPitch(scene.audio(), first.start(), opening));
    }

    assertThat(right).containsOnly(true);
  }

  @Test
  void aScratchHasNoNotesAndEveryOtherGestureHasSome() {
    List<Scene> scenes = scenes(Player::strumRhythm);

    assertThat(scenes).flatMap(Scene::gestures).anyMatch(TrueGesture::scratch);
    for (Scene scene : scenes) {
      assertThat(scene.gestures())
          .allMatch(
              gesture -> gesture.scratch() == scene.notes().stream().noneMatch(gesture::plays));
    }
  }
}
