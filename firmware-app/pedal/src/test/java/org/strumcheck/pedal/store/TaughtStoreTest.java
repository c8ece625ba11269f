package org.strumcheck.pedal.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.Statement;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strumcheck.engine.TaughtTake;
import org.strumcheck.engine.music.Capo;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Tuning;
import org.strumcheck.pedal.base.Problems;
import org.strumcheck.pedal.testing.Takes;

class TaughtStoreTest {
  @TempDir Path folder;
  private final Problems problems = new Problems();

  private List<TaughtTake> afterOpening(Consumer<TaughtStore> work) {
    try (Database database = new Database(folder);
        TaughtStore store = new TaughtStore(database, problems)) {
      work.accept(store);
      store.save();
      return store.current();
    }
  }

  @Test
  void takesSurviveARestartAndAreForgottenByShapeTuningAndCapo() {
    new Database(folder, Migrations.ALL.subList(0, 1)).close();
    TaughtTake open = Takes.of("x32010");
    TaughtTake capoed =
        new TaughtTake(new Fretboard(Tuning.STANDARD, new Capo(2)), open.shape(), Takes.IMPRINT);
    afterOpening(store -> List.of(open, open, capoed).forEach(store::add));
    assertThat(afterOpening(store -> {})).containsExactlyInAnyOrder(open, open, capoed);
    afterOpening(store -> store.forget(Fretboard.STANDARD, open.shape()));
    assertThat(afterOpening(store -> {})).containsExactly(capoed);
    assertThat(problems.current()).isEmpty();
  }

  @Test
  void aFullStoreRefusesMoreAndLosesNothing() {
    afterOpening(
        store -> {
          for (int i = 0; i < TaughtStore.MOST_TAKES; i++) {
            assertThat(store.add(Takes.of("x32010"))).isTrue();
          }
          assertThat(store.add(Takes.of("022000"))).isFalse();
        });
    assertThat(afterOpening(store -> {}))
        .hasSize(TaughtStore.MOST_TAKES)
        .containsOnly(Takes.of("x32010"));
  }

  @Test
  void aTakeOfAnotherVersionIsPassedOverAndReported() {
    afterOpening(store -> store.add(Takes.of("x32010")));
    try (Database database = new Database(folder)) {
      database.transaction(
          connection -> {
            try (Statement sql = connection.createStatement()) {
              return sql.executeUpdate(
                  "INSERT INTO taught_take VALUES ('E2 A2 D3 G3 B3 E4', 0, '022000', zeroblob(4097))");
            }
          });
    }
    assertThat(afterOpening(store -> {})).containsExactly(Takes.of("x32010"));
    assertThat(problems.current().get("teaching")).contains("version 1");
  }
}
