package org.strumcheck.pedal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strumcheck.engine.dsp.Resampler;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.synth.Strummer;
import org.strumcheck.pedal.testing.Wav;

class AnalyzeCommandTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  @TempDir Path folder;
  private String take;

  @BeforeEach
  void recordE() throws IOException {
    Strummer guitar = new Strummer(44_100, 1);
    float[] lead = guitar.render(0.3);
    float[] chord = guitar.strum(Shape.parse("022100"), Direction.DOWN, 0.012).render(1);
    take = Wav.write(folder.resolve("take.wav"), Wav.join(lead, chord), 44_100).toString();
  }

  @Test
  void printsTableByDefault() {
    assertThat(run("analyze", "--target", "e", take)).isZero();

    assertThat(out.toString())
        .containsPattern("0:00\\.\\d\\d .* E .* correct")
        .contains("take.wav, target E", "1 stroke in 0:01.30: 1 correct");
    assertThat(err.toString()).isEmpty();
  }

  @Test
  void aLessonIsHeardOnceAndAMissingOneCostsOnlyItsRow() throws IOException {
    Path list = folder.resolve("list.tsv");
    Files.writeString(
        list, "file\tteach\ntake.wav\ttake.wav\ntake.wav\tgone.wav\ntake.wav\ttake.wav\n");

    assertThat(run("analyze", "--json", "--jobs", list.toString())).isEqualTo(1);
    assertThat(field("direction")).containsExactly("down", "down");
    assertThat(err.toString())
        .containsOnlyOnce("hand not learnt: too few strokes")
        .contains("cannot teach from gone.wav: there is no such file");
  }

  @Test
  void onlyAGuitarCanBeTaught() {
    assertThat(run("analyze", "--teach", take, "--instrument", "piano", take)).isEqualTo(1);
    assertThat(err.toString()).contains("on a guitar");
  }

  @Test
  void badFilesAreNamedAndTheOthersStillAnalysed() throws IOException {
    String slow = Wav.write(folder.resolve("slow.wav"), new float[800], 4000).toString();

    assertThat(run("analyze", "--json", "gone.wav", slow, take)).isEqualTo(1);
    assertThat(field("file")).containsExactly(take);
    assertThat(field("verdict")).containsExactly("");
    assertThat(err.toString())
        .contains("gone.wav: there is no such file", "slow.wav: its sample rate is 4000 Hz");
  }

  @Test
  void aNameThatTheSystemCannotSpellCostsOnlyItsFile() throws IOException {
    assertThat(run("analyze", "--json", "\uD800.wav", take)).isEqualTo(1);
    assertThat(field("file")).containsExactly(take);
    assertThat(err.toString()).contains("cannot spell its name");
  }

  @Test
  void aNameThatLooksLikeAnOptionGetsAHint() {
    assertThat(run("analyze", "-take.wav")).isEqualTo(2);
    assertThat(err.toString()).contains("Put ./ before");
  }

  @Test
  void aLongFileIsLeftOnceNobodyReadsTheOutput() throws IOException {
    String minute = Wav.write(folder.resolve("long.wav"), new float[960_000], 16_000).toString();
    AtomicLong lines = new AtomicLong();
    PrintWriter closed =
        new PrintWriter(out) {
          @Override
          public void println() {
            lines.incrementAndGet();
            setError();
          }
        };

    assertThat(Main.execute(closed, new PrintWriter(err), "analyze", "--json", minute)).isOne();
    assertThat(lines).hasValueBetween(1, 3);
    assertThat(err.toString()).contains("standard output: it is closed");
  }

  @Test
  void narrowBandFileIsAnalysedWithNote() throws IOException {
    float[] chord =
        new Strummer(48_000, 1).strum(Shape.parse("022100"), Direction.DOWN, 0.012).render(1);
    float[] memo = Wav.join(new float[2400], Resampler.convert(chord, 48_000, 8000));
    String file = Wav.write(folder.resolve("memo.wav"), memo, 8000).toString();

    assertThat(run("analyze", "--target", "E", file)).isZero();
    assertThat(out.toString()).contains("1 stroke in 0:01.30: 1 correct");
    assertThat(err.toString()).contains("memo.wav: recorded at 8000 Hz", "nothing above 4000 Hz");
  }

  @Test
  void eachJobHasItsOwnTargetAndFreshState() throws IOException {
    String rows = "file\ttarget\ntake.wav\tE\ntake.wav\tH\ntake.wav\tC\ntake.wav\t\n";
    Path list = Files.writeString(folder.resolve("jobs.tsv"), rows);

    assertThat(run("analyze", "--json", "--jobs", list.toString())).isEqualTo(1);
    assertThat(field("file")).containsOnly("take.wav");
    assertThat(field("verdict")).containsExactly("correct", "wrong", "");
    assertThat(field("time").stream().distinct()).hasSize(1);
    assertThat(err.toString()).contains("jobs.tsv: line 3 (take.wav): \"H\" is not a chord");
  }

  @Test
  void shapesCountFromTheCapoInTheGivenTuning() throws IOException {
    run("analyze", "--json", "--target=022100", "--tuning=a-whole-step-down", "--capo=2", take);
    run("analyze", "--json", "--target=022100", "--capo=2", take);

    assertThat(field("verdict").get(0)).isEqualTo("correct");
    assertThat(field("verdict").get(1)).isNotEqualTo("correct");
  }

  @ParameterizedTest
  @CsvSource({
    "analyze,Name a FILE",
    "analyze --jobs a b,not both",
    "analyze --target Q a,is not a chord",
    "analyze --capo 13 a,fret 0 to 12",
    "analyze --a4 500 a,A4 must be",
    "analyze --instrument kazoo a,is not one of guitar",
    "analyse a,Did you mean"
  })
  void wrongUsageExitsWithTwoAndSaysWhy(String line, String cause) {
    assertThat(run(line.split(" ", -1))).isEqualTo(2);
    assertThat(err.toString()).contains(cause);
    assertThat(out.toString()).isEmpty();
  }

  @Test
  void progressShowsOnlyOnceJobHasRunLong() {
    AtomicLong nanos = new AtomicLong();
    Progress progress = new Progress(new PrintWriter(err), 2, nanos::get);
    progress.nextFile();
    progress.update(0.1);
    nanos.set(4_000_000_000L);
    progress.update(0.5);
    progress.update(0.6);

    assertThat(err.toString().lines()).containsExactly("Analysed 25%, file 1 of 2");
  }

  private int run(String... args) {
    return Main.execute(new PrintWriter(out), new PrintWriter(err), args);
  }

  private List<String> field(String name) throws IOException {
    List<JsonNode> events =
        new ObjectMapper().readerFor(JsonNode.class).<JsonNode>readValues(out.toString()).readAll();
    assertThat(out.toString()).hasLineCount(events.size());
    return events.stream()
        .filter(event -> !event.path("type").asText().equals("mode"))
        .map(event -> event.path(name).asText())
        .toList();
  }
}
