package org.strumcheck.pedal.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.music.Instrument;
import org.strumcheck.engine.music.Target;

class JobListTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "file\ttarget\tcapo\tinstrument\nmy take.wav\tBb\t2\tbass",
        "\uFEFFFile;Target;Capo;Instrument\r\n my take.wav ;B♭;2,0;Bass\r\n;;;\r\n",
        "Monday's takes\r\r\"capo\",\"file\",target,instrument,\r2,\"my take.wav\",bb,bass,\r# end"
      })
  void readsListsAsSpreadsheetsSaveThem(String text) throws IOException {
    for (String charset : new String[] {"UTF-8", "UTF-16LE", "UTF-16"}) {
      JobList<Job> list = read(text, Charset.forName(charset));

      assertThat(list.badRows()).isEmpty();
      assertThat(list.jobs()).extracting(Job::name).containsExactly("my take.wav");
      Job job = list.jobs().get(0);
      assertThat(job.target()).isEqualTo(Target.parse("Bb"));
      assertThat(job.settings().fretboard().capo().fret()).isEqualTo(2);
      assertThat(job.settings().instrument()).isEqualTo(Instrument.BASS);
    }
  }

  @Test
  void namesEachBadRowAndMisspeltColumn() throws IOException {
    JobList<Job> list = read("Title\nfile,capo,traget\n\na,x\n,1\nb,1,C,extra\nc\n", UTF_8);

    assertThat(list.jobs()).extracting(Job::name).containsExactly("c");
    assertThat(list.unknownColumns()).containsExactly("traget");
    assertThat(list.badRows())
        .containsExactly(
            "line 4 (a): A capo sits at fret 0 to 12, not \"x\"",
            "line 5: the row names no file",
            "line 6 (b): the row has more cells than the header");
  }

  @Test
  void readsWhatWindowsExcelSavesInTheCodePageThatFindsItsFiles() throws IOException {
    assumeTrue("UTF-8".equals(System.getProperty("sun.jnu.encoding")));
    assertThat(read("file\r\nétude.wav", ISO_8859_1).jobs().get(0).name()).isEqualTo("étude.wav");
    Path polish = Files.createFile(folder.resolve("ćwiczenie.wav"));
    assertThat(read("file\r\nćwiczenie.wav", Charset.forName("windows-1250")).jobs().get(0).file())
        .isEqualTo(polish);
  }

  @ParameterizedTest
  @CsvSource({
    "windows-31j, 練習ソロ",
    "GBK, 练习",
    "x-windows-949, 연습",
    "IBM850, café",
    "x-MacRoman, café"
  })
  void readsExcelsOtherCodePagesAndWindowsFolders(String codePage, String name) throws IOException {
    assumeTrue("UTF-8".equals(System.getProperty("sun.jnu.encoding")));
    Path take = Files.createFile(Files.createDirectory(folder.resolve("week")).resolve(name));

    assertThat(read("file\r\n\"week\\" + name + "\"\r\n", Charset.forName(codePage)).jobs())
        .extracting(Job::file)
        .containsExactly(take);
  }

  @Test
  void refusesWhatItWouldHaveToGuess() {
    assertThatThrownBy(() -> read("PK\3\4", ISO_8859_1)).hasMessageContaining("save it as CSV");
    assertThatThrownBy(() -> read("a.wav\tC", UTF_8)).hasMessageContaining("header row");
    assertThatThrownBy(() -> read("file,capo,capo", UTF_8)).hasMessageContaining("two columns");
    assertThatThrownBy(() -> read("file\n\"a.wav\n", UTF_8)).hasMessageContaining("never closed");
  }

  @Test
  void findsAFileWhoseAccentIsStoredTheOtherWay() throws IOException {
    assumeTrue("UTF-8".equals(System.getProperty("sun.jnu.encoding")));
    Path joined = Files.createFile(folder.resolve("\u00E9tude.wav"));
    Path apart = Files.createFile(folder.resolve("cafe\u0301.wav"));

    assertThat(read("file\ne\u0301tude.wav\ncaf\u00E9.wav", UTF_8).jobs())
        .extracting(Job::file)
        .containsExactly(joined, apart);
  }

  @Test
  void refusesAListBeyondItsLimits() {
    assertThatThrownBy(() -> read("file\n" + "a\n".repeat(1_000_000), UTF_8))
        .hasMessageContaining("a million lines");
    assertThatThrownBy(() -> read("a".repeat((32 << 20) + 1), UTF_8)).hasMessageContaining("32 MB");
  }

  @Test
  void anyRowIsAJobOrIsNamedAsBad() throws IOException {
    List<String> cells = List.of("", "a.wav", "Am", "x32010", "2", "13", "2,0", "bass", "♭", "a\0");
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("file\ttarget\tcapo\tinstrument");
    for (int row = 0; row < 1000; row++) {
      text.append('\n').append(cells.get(1 + random.nextInt(cells.size() - 1)));
      random
          .ints(random.nextInt(5), 0, cells.size())
          .forEach(i -> text.append('\t').append(cells.get(i)));
    }
    JobList<Job> list = read(text.toString(), UTF_8);

    assertThat(list.jobs()).isNotEmpty().hasSize(1000 - list.badRows().size());
    assertThat(list.badRows()).isNotEmpty().allMatch(problem -> problem.startsWith("line "));
  }

  private JobList<Job> read(String text, Charset charset) throws IOException {
    Path list = Files.writeString(folder.resolve("jobs.tsv"), text, charset);
    return JobList.read(list, new Job.Format(null, ListenerSettings.DEFAULTS, null));
  }
}
