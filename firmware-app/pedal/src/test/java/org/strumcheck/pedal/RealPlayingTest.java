package org.strumcheck.pedal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.strumcheck.pedal.audio.file.AudioFile;
import org.strumcheck.pedal.testing.Rehearsed;
import org.strumcheck.pedal.testing.Wav;

/** The drills, with the pedal's defaults, on recordings of real players. */
@EnabledIfEnvironmentVariable(named = "STRUMCHECK_CORPUS", matches = ".+")
class RealPlayingTest {
  /** The middle of each chord of {@link #twiceDEmGC}, by its labels. */
  private static final List<Double> MID_CHORD = List.of(3.3, 5.0, 6.8, 8.5, 10.2, 11.9, 13.7, 15.2);

  private final Path corpus = Path.of(System.getenv("STRUMCHECK_CORPUS"));
  private final Path twiceDEmGC = take("tuninator-cowboy-chords-di-d-em-g-c-2x");

  @Test
  void oneStrumAChordIsFollowedWithNoRed() {
    Rehearsed song = song(twiceDEmGC, "D Em G C");

    assertThat(inHand(song)).containsExactly("D", "Em", "G", "C", "D", "Em", "G", "C");
    assertThat(song.last().at("/view/rounds").asInt()).isEqualTo(2);
    assertThat(song.timesLit("red")).isEmpty();
  }

  @Test
  void strummingOnIsFollowedWithNoRed() {
    Rehearsed song = song(take("klangio-6-line"), "F C F C G C Am G F G C");

    assertThat(String.join(" ", song.course("/view/step"))).isEqualTo("1 2 3 4 5 6 7 8 9 10 11 1");
    assertThat(song.last().at("/view/rounds").asInt()).isOne();
    assertThat(song.timesLit("red")).isEmpty();
  }

  @Test
  void aWrongChordIsRedWhileItLasts() {
    Rehearsed song = song(twiceDEmGC, "D Em A C");

    assertThat(song.timesLit("red"))
        .anyMatch(RealPlayingTest::inFirstG)
        .anyMatch(RealPlayingTest::inSecondG)
        .allMatch(time -> inFirstG(time) || inSecondG(time));
    assertThat(inHand(song)).containsSubsequence("D", "Em", "C", "D", "Em", "C");
    assertThat(song.last().at("/view/rounds").asInt()).isEqualTo(2);
  }

  /** Its light stays until the next chord has been judged. */
  private static boolean inFirstG(double time) {
    return time > 5.9 && time < 8;
  }

  private static boolean inSecondG(double time) {
    return time > 12.8 && time < 14.9;
  }

  @Test
  void aSkippedChordDoesNotLoseThePlace() {
    Rehearsed song = song(twiceDEmGC, "D Em Bm G C");

    assertThat(inHand(song)).containsSubsequence("D", "Em", "C", "D", "Em", "C");
    assertThat(song.timesLit("red")).isEmpty();
    assertThat(song.last().at("/view/rounds").asInt()).isEqualTo(2);
  }

  @Test
  void changesAreCountedHoweverOftenEachChordIsStrummed() {
    // It opens with F C F C, and goes on to G at 6 s.
    Rehearsed minute = Rehearsed.of(take("klangio-6-line"), "drill=changes", "changes=F C");

    assertThat(List.of(1.8, 3.2, 4.5, 5.9))
        .map(time -> minute.at(time).at("/view/changes").asInt())
        .containsExactly(0, 1, 2, 3);
  }

  @Test
  void mostStrumsOfDAreGreen() throws IOException {
    List<Path> strums =
        Files.readAllLines(corpus.resolve("chords.tsv")).stream()
            .map(line -> line.split("\t", -1))
            .filter(cells -> cells[1].equals("D"))
            .map(cells -> corpus.resolve(cells[0]))
            .toList();

    long green =
        strums.stream()
            .map(file -> Rehearsed.of(file, "target=D"))
            .filter(check -> !check.timesLit("green").isEmpty() && check.timesLit("red").isEmpty())
            .count();

    assertThat((double) green / strums.size()).isGreaterThan(0.75);
  }

  @Test
  void aLessonFollowsThePlayerToItsGoal() {
    // The take goes between G and C, with an Am now and then that the lesson lacks.
    Rehearsed lesson =
        Rehearsed.withStomps(
            take("klangio-1-line"), "0:right-tap", "drill=lesson", "lesson=g-and-c");

    assertThat(lesson.course("/drill")).containsExactly("lesson", "progression", "lesson");
    assertThat(lesson.last().at("/view/met").asBoolean()).isTrue();
    assertThat(List.of(2.5, 4.8, 9.3, 11.0, 15.5, 17.6, 19.2))
        .map(time -> lesson.at(time).at("/view/playing/name").asText())
        .containsExactly("G", "C", "G", "C", "G", "C", "G");
  }

  /** Real notes, put together so that each rings on under the next. */
  @Test
  void theStringCheckFindsADeadStringAndAWrongFret(@TempDir Path folder) throws IOException {
    List<String> picked =
        List.of(
            "notes/steel-iowa/48-normal-1",
            "notes/steel-iowa/52-normal-1",
            "clips/epiphone-di/dead-note-1",
            "notes/steel-iowa/61-normal-1",
            "notes/steel-iowa/64-normal-1");
    int rate = AudioFile.readAll(corpus.resolve(picked.get(0) + ".flac")).sampleRate();
    float[] audio = new float[7 * rate];
    for (int i = 0; i < picked.size(); i++) {
      float[] note = AudioFile.readAll(corpus.resolve(picked.get(i) + ".flac")).samples();
      for (int at = 0; at < Math.min(note.length, 2 * rate); at++) {
        audio[(i + 1) * rate + at] += 0.25f * note[at] * Math.min(1, 4 * (2 - (float) at / rate));
      }
    }
    Path take = Wav.write(folder.resolve("picked.wav"), audio, rate);

    Rehearsed check = Rehearsed.of(take, "drill=string-check", "target=x32010");

    assertThat(check.last().at("/view/marks").findValuesAsText("kind"))
        .containsExactly("ringing", "ringing", "dead", "wrong-fret", "ringing");
  }

  private Path take(String name) {
    return corpus.resolve("takes").resolve(name + ".flac");
  }

  private static Rehearsed song(Path take, String sheet) {
    return Rehearsed.of(take, "drill=progression", "progression=" + sheet);
  }

  private static List<String> inHand(Rehearsed song) {
    return MID_CHORD.stream().map(time -> song.at(time).at("/view/playing/name").asText()).toList();
  }
}
