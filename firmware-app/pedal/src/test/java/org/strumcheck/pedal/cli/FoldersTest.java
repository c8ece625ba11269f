package org.strumcheck.pedal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FoldersTest {
  @TempDir Path folder;

  @Test
  void analyzeTriesEachRecordingInOrderAndNothingElse() throws IOException {
    Files.createDirectories(folder.resolve("week 2"));
    for (String name : List.of("b.WAV", "a.mp3", "._a.mp3", "notes.txt", "week 2/c.m4a")) {
      Files.createFile(folder.resolve(name));
    }
    assertThat(Invocation.of("analyze", folder.toString()).err().lines())
        .filteredOn(line -> line.endsWith("the file is empty"))
        .map(line -> line.replace("strumcheck: " + folder, "").replaceFirst(":.*", ""))
        .containsExactly("/a.mp3", "/b.WAV", "/week 2/c.m4a");
  }

  @Test
  void aFolderWithoutRecordingsIsBadInput() {
    Invocation run = Invocation.of("analyze", folder.toString());
    assertThat(run.status()).isOne();
    assertThat(run.err()).contains("holds no recordings");
  }
}
