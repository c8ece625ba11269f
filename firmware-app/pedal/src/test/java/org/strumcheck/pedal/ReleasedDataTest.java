package org.strumcheck.pedal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strumcheck.pedal.audio.InputChoice;
import org.strumcheck.pedal.base.Problems;
import org.strumcheck.pedal.cli.Invocation;
import org.strumcheck.pedal.store.Database;
import org.strumcheck.pedal.store.LibraryStore;
import org.strumcheck.pedal.store.NetworkStore;
import org.strumcheck.pedal.store.PairedStore;
import org.strumcheck.pedal.store.PersonalBest;
import org.strumcheck.pedal.store.SettingsStore;
import org.strumcheck.pedal.store.WeakSpots;
import org.strumcheck.pedal.testing.Api;
import org.strumcheck.pedal.testing.Takes;
import org.strumcheck.pedal.update.Release;

/** Today's pedal and the files that the first release wrote. */
class ReleasedDataTest {
  private static final Path RELEASED = Path.of("src/test/released");
  private static final Map<String, String> SETTINGS =
      Map.ofEntries(
          Map.entry("strictness", "strict"),
          Map.entry("strum.tempo", "96"),
          Map.entry("strum.pattern", "3/4 D-DUDU"),
          Map.entry("tuning", "D2 A2 D3 G3 B3 E4"),
          Map.entry("progression", "capo:2 C G Am F=xx3211"),
          Map.entry("progression.title", "Żal ♭"),
          Map.entry("target", "F#m7"),
          Map.entry("capo", "2"),
          Map.entry("hand", "left"),
          Map.entry("a4", "442"),
          Map.entry("pin.green", "16"),
          Map.entry("midi.chords", "CC 0 1, PC 12"),
          Map.entry("changes", "C G"));

  @TempDir Path data;
  private final Problems problems = new Problems();

  private Path copyTheDatabase() throws IOException {
    return Files.copy(RELEASED.resolve(Database.FILE_NAME), data.resolve(Database.FILE_NAME));
  }

  private void assertWhole(Database database) {
    try (SettingsStore settings = Core.openSettings(database, problems);
        Core core = new Core(database, settings, () -> 0, problems)) {
      assertThat(settings.all())
          .extracting(setting -> Map.entry(setting.key(), settings.current().text(setting)))
          .containsAll(SETTINGS.entrySet());
      assertThat(core.library().all(LibraryStore.Kind.PROGRESSION))
          .containsExactly(
              new LibraryStore.Entry(
                  LibraryStore.Kind.PROGRESSION, "Żal ♭", "capo:2 C G Am F=xx3211"));
      assertThat(core.library().find(LibraryStore.Kind.SHAPE, "Easy F").orElseThrow().text())
          .isEqualTo("xx3211");
      assertThat(core.library().find(LibraryStore.Kind.PATTERN, "Waltz").orElseThrow().text())
          .isEqualTo("3/4 D-DUDU");
      assertThat(core.taught().current())
          .extracting(take -> take.imprint().toBytes())
          .containsExactly(Takes.IMPRINT.toBytes());
      assertThat(core.history().best("C", "G")).isEqualTo(new PersonalBest(31, true));
      assertThat(core.history().weakSpots().spots())
          .containsExactly(new WeakSpots.Spot("C", "F", 6, 10, 2, false));
    }
    assertThat(problems.current()).isEmpty();
  }

  @Test
  void itsDatabaseOpensWhole() throws IOException {
    copyTheDatabase();
    try (Database database = new Database(data, problems, Core::tryLoading)) {
      assertWhole(database);
      assertThat(new PairedStore(database, problems).all())
          .extracting(PairedStore.Paired::name)
          .containsExactly("Kitchen phone");
      assertThat(new NetworkStore(database).read()).containsValue("Attic");
    }
  }

  @Test
  void itsBackupRestoresWhole() throws IOException {
    try (Database database = new Database(data, problems, Core::tryLoading)) {
      database.restore(Files.readAllBytes(RELEASED.resolve("backup.strumcheck")));
      assertWhole(database);
    }
  }

  @Test
  void itsBootFileGivesTheSamePreset() throws IOException {
    Invocation run =
        Invocation.of("preset", RELEASED.resolve("strumcheck.txt").toString(), "--out", "" + data);
    assertThat(run.status()).as(run.err()).isZero();
    ObjectMapper json = new ObjectMapper();
    assertThat(json.readTree(data.resolve("preset.json").toFile()))
        .isEqualTo(json.readTree(RELEASED.resolve("preset.json").toFile()));
  }

  @Test
  void itsSignedReleaseVerifies() throws IOException {
    assertThat(Release.verify(RELEASED.resolve("release.zip"), RELEASED.resolve("release.pub")))
        .isEqualTo("0.1.0");
  }

  @Test
  void anUpdateWhoseMigrationFailsNeverGetsReadyButAProvenReleasePlaysOn() throws Exception {
    Path file = copyTheDatabase();
    run(file, "CREATE TABLE adaptation (in_the_way)");
    Path update = Files.createDirectories(data.resolve("update/database")).getParent();
    Files.writeString(update.resolve("tries-left"), "0\n");
    Pedal.Options options = new Pedal.Options(data, "127.0.0.1", 0, InputChoice.DEMO, null);
    assertThatThrownBy(() -> new Pedal(options))
        .hasMessageContaining("cannot use the pedal's data");

    Files.delete(update.resolve("database"));
    try (Pedal pedal = new Pedal(options)) {
      assertThat(new Api(pedal.address()).state("/problems/settings")).contains("not be kept");
    }
    run(file, "DROP TABLE adaptation");
    try (Database database = new Database(data, problems, Core::tryLoading)) {
      assertWhole(database);
    }
  }

  private static void run(Path database, String change) throws SQLException {
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + database);
        Statement sql = connection.createStatement()) {
      sql.executeUpdate(change);
    }
  }
}
