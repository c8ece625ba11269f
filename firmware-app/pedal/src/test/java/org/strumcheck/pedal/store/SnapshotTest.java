package org.strumcheck.pedal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SnapshotTest {
  @TempDir Path data;
  @TempDir Path copies;

  private int take() throws IOException {
    return Snapshot.take(data.resolve(Database.FILE_NAME), copies.resolve(Database.FILE_NAME));
  }

  @Test
  void oneFileHoldsWhatWasStillInTheLogAndTheSecrets() throws IOException {
    try (Database open = new Database(data)) {
      new NetworkStore(open).write(Map.of("name", "Attic"));
      assertThat(take()).isEqualTo(Database.schema());
    }
    assertThat(copies.toFile().list()).containsExactly(Database.FILE_NAME);
    try (Database copy = new Database(copies)) {
      assertThat(new NetworkStore(copy).read()).containsEntry("name", "Attic");
    }
  }

  @Test
  void aFailureIsReportedAndLeavesNoCopy() throws IOException {
    new Database(data).close();
    Path file = data.resolve(Database.FILE_NAME);
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 20_000));
    assertThatThrownBy(this::take).hasMessageContaining("cannot be copied");
    assertThat(copies).isEmptyDirectory();
  }
}
