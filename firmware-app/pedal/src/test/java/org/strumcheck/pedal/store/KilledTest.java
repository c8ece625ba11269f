package org.strumcheck.pedal.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strumcheck.pedal.base.Problems;
import org.strumcheck.pedal.testing.ChildJvm;

/** Kills a process that does nothing but save. {@code -Dkills=200} sets the number of rounds. */
class KilledTest {
  private static final Setting<Integer> COUNT = Setting.parsed("count", 0, Integer::valueOf);
  private static final List<SettingGroup> GROUPS = List.of(SettingGroup.of(COUNT));
  private static final Pattern SAVED = Pattern.compile("saved (\\d+)\n");

  @TempDir Path folder;

  /** Counts upwards in a setting and in the history, and now and then restores a backup. */
  static final class Saver {
    public static void main(String[] args) {
      // A killed process leaves its copy of SQLite's library behind.
      System.setProperty("org.sqlite.tmpdir", args[0]);
      Database database = new Database(Path.of(args[0]));
      SettingsStore settings = new SettingsStore(database, GROUPS, new Problems());
      HistoryStore history = new HistoryStore(database, new Problems());
      int first = settings.current().get(COUNT) + 1;
      // Bounded, so that it ends by itself should the test die first.
      for (int count = first; count < first + 100_000; count++) {
        settings.change(Map.of("count", String.valueOf(count)));
        history.record(new Practice.Minute("C", "G", count));
        history.save();
        System.out.println("saved " + count);
        if (count % 20 == 0) {
          database.restore(database.backup());
        }
      }
    }

    private Saver() {}
  }

  @Test
  void everyAcknowledgedChangeOutlivesAKill() throws Exception {
    for (int round = 0; round < Integer.getInteger("kills", 3); round++) {
      String output;
      try (ChildJvm saver = new ChildJvm(folder, Map.of(), Saver.class, List.of("" + folder))) {
        saver.awaitOutput(SAVED.pattern());
        saver.kill();
        output = saver.output();
      }
      int acknowledged =
          SAVED
              .matcher(output)
              .results()
              .mapToInt(r -> Integer.parseInt(r.group(1)))
              .max()
              .orElseThrow();
      Problems problems = new Problems();
      try (Database database = new Database(folder, problems);
          SettingsStore settings = new SettingsStore(database, GROUPS, problems);
          HistoryStore history = new HistoryStore(database, problems)) {
        assertThat(problems.current()).isEmpty();
        assertThat(settings.current().get(COUNT)).isBetween(acknowledged, acknowledged + 1);
        assertThat(history.best("C", "G").changes()).isBetween(acknowledged, acknowledged + 1);
      }
    }
  }
}
