package org.strumcheck.pedal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FoldersTest {
  @TempDir Path folder;

  @Test
  void analyzeTriesEachRecordingInOrderAndNothingElse() throws IOException {
    Files.createDirectories(folder.resolve("week 2"));
    Files.createDirectories(folder.resolve("$RECYCLE.BIN"));
    Files.createSymbolicLink(folder.resolve("week 2/circle"), folder);
    for (String name :
        List.of("b.WAV", "a.mp3", "._a.mp3", "notes.txt", "week 2/c.3ga", "$RECYCLE.BIN/d.wav")) {
      Files.createFile(folder.resolve(name));
    }
    assertThat(Invocation.of("analyze", folder.toString()).err().lines())
        .filteredOn(line -> line.endsWith("the file is empty"))
        .map(line -> line.replace("strumcheck: " + folder, "").replaceFirst(":.*", ""))
        .containsExactly("/a.mp3", "/b.WAV", "/week 2/c.3ga");
  }

  @Test
  void aRecordingWhoseLinkIsBrokenIsNotPassedOverInSilence() throws IOException {
    Files.createSymbolicLink(folder.resolve("a.wav"), folder.resolve("gone"));
    assertThat(Invocation.of("analyze", folder.toString()).err())
        .contains("a.wav: there is no such file");
  }

  @Test
  void aLockedFolderCostsOnlyItself() throws IOException {
    Files.createFile(folder.resolve("a.wav"));
    Path locked = Files.createDirectory(folder.resolve("locked"));
    Files.setPosixFilePermissions(locked, Set.of());
    assumeFalse(Files.isReadable(locked), "root reads everything");
    assertThat(Invocation.of("analyze", folder.toString()).err())
        .contains("locked: there is no permission", "a.wav: the file is empty");
  }

  @Test
  void aFolderWithoutRecordingsIsBadInput() {
    Invocation run = Invocation.of("analyze", folder.toString());
    assertThat(run.status()).isOne();
    assertThat(run.err()).contains("holds no recordings");
  }
}
