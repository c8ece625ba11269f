package org.strumcheck.pedal.drill.song;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.strumcheck.pedal.audio.file.AudioFile;
import org.strumcheck.pedal.audio.file.Recording;
import org.strumcheck.pedal.audio.timing.Duplex;
import org.strumcheck.pedal.testing.Rehearsed;
import org.strumcheck.pedal.testing.Songs;
import org.strumcheck.pedal.testing.Wav;

/** Real takes through both ways of playing, by {@code rehearse}. */
@EnabledIfEnvironmentVariable(named = "STRUMCHECK_CORPUS", matches = ".+")
class RealSongsTest {
  private static final int TEMPO = 148;
  private static final double BAR_SECONDS = 4 * 60.0 / TEMPO;
  private static final double STOMP = 0.5;

  @TempDir Path folder;

  @Test
  void aFollowedTakeEndsOnAResultThatNamesTheWrongChord() throws IOException {
    Path take = padded("tuninator-cowboy-chords-di-d-em-g-c-2x", 0);
    String song = Songs.of("[D]One [Em]two [G]three [C]four", "[D]five [Em]six [A]seven [C]eight");

    JsonNode run = Rehearsed.of(take, "drill=progression", "song=" + song).last().at("/view/run");

    assertThat(run.get("ended").asBoolean()).isTrue();
    assertThat(run.at("/result/percent").asInt()).isBetween(60, 87);
    assertThat(run.at("/result/costliest/0/to").asText()).isEqualTo("A");
  }

  @Test
  void aTakePlayedToAClickIsInTimeAndAWrongBarIsMarked() throws IOException {
    JsonNode run = inTime("[C][G][Am][Em][F][C][F][G][C][G][Am][Eb][F][C][F][G]", 0);

    assertThat(run.get("ended").asBoolean()).isTrue();
    assertThat(run.at("/time/marks/11/chord").asText()).isEqualTo("wrong");
    assertThat(run.at("/result/percent").asInt()).isBetween(70, 93);
    assertThat(run.at("/result/costliest/0/to").asText()).isEqualTo("Eb");
  }

  @Test
  void theSameTakeDraggedLosesItsGoodBars() throws IOException {
    JsonNode steady = inTime("[C][G][Am][Em]", 0);
    JsonNode run = inTime("[C][G][Am][Em]", 0.08);

    assertThat(steady.at("/time/marks").findValuesAsText("timing"))
        .filteredOn("good"::equals)
        .hasSizeGreaterThan(2);
    // Dragged sixteenths land near the next eighth, so a bar of them may still pass.
    assertThat(run.at("/time/marks").findValuesAsText("timing"))
        .hasSize(4)
        .filteredOn("good"::equals)
        .hasSizeLessThan(2);
    assertThat(run.at("/time/marks").findValuesAsText("chord")).doesNotContain("wrong");
  }

  /** The take starts on its first beat, so it is given room for the stomp and the count-in. */
  private JsonNode inTime(String chords, double drag) throws IOException {
    double lead = STOMP + new Duplex(() -> 0).notice() + BAR_SECONDS + drag;
    return Rehearsed.withStomps(
            padded("guitarset-00-rock3-148-c-comp", lead),
            STOMP + ":right-tap",
            "drill=progression",
            "progression.pace=in-time",
            "song=" + Songs.of("{tempo: " + TEMPO + "}", chords))
        .last()
        .at("/view/run");
  }

  private Path padded(String name, double lead) throws IOException {
    Recording take =
        AudioFile.readAll(Path.of(System.getenv("STRUMCHECK_CORPUS"), "takes", name + ".flac"));
    int rate = take.sampleRate();
    float[] samples = Wav.join(new float[(int) (lead * rate)], take.samples(), new float[4 * rate]);
    return Wav.write(folder.resolve("take.wav"), samples, rate);
  }
}
