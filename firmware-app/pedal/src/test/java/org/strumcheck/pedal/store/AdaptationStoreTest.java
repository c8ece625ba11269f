package org.strumcheck.pedal.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strumcheck.engine.Adaptation;
import org.strumcheck.engine.teach.HandCorrection;
import org.strumcheck.engine.teach.Learnt;
import org.strumcheck.engine.teach.Trial;
import org.strumcheck.pedal.base.Problems;
import org.strumcheck.pedal.testing.Takes;

class AdaptationStoreTest {
  @TempDir Path folder;

  private void running(BiConsumer<Database, TaughtStore> use) {
    try (Database database = new Database(folder);
        TaughtStore store = new TaughtStore(database, new Problems())) {
      use.accept(database, store);
    }
  }

  @Test
  void itSurvivesARestartAndABackupWhichHoldsNoAudio() {
    running((database, store) -> store.adaptation().learn(Takes.HAND, Takes.NO_GUITAR));
    running(
        (database, store) -> {
          store.audio().add(Takes.audio("x32010"));
          byte[] backup = database.backup();
          store.adaptation().forget();
          store.audio().deleteAll();
          store.save();
          assertThat(store.adaptation().current()).isEqualTo(Adaptation.NONE);

          database.restore(backup);

          assertThat(store.adaptation().current().hand()).isEqualTo(Takes.HAND.correction());
          assertThat(store.audio().usage().takes()).isZero();
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"networks = networks + 1", "version = 99", "weights = '1 NaN x'"})
  void whatAnotherReleaseFittedIsListedButNotUsed(String change) {
    running((database, store) -> store.adaptation().learn(Takes.HAND, Takes.NO_GUITAR));
    running(
        (database, store) ->
            database.transaction(sql -> Sql.update(sql, "UPDATE adaptation SET " + change)));
    running(
        (database, store) -> {
          assertThat(store.adaptation().current()).isEqualTo(Adaptation.NONE);
          assertThat(store.adaptation().kept())
              .containsExactly(
                  new AdaptationStore.Kept(AdaptationStore.Part.HAND, Takes.HAND.trial(), true));
        });
  }

  @Test
  void onlyALessonThatCouldTellReplacesTheLast() {
    running(
        (database, store) -> {
          AdaptationStore adaptation = store.adaptation();
          adaptation.learn(Takes.HAND, Takes.NO_GUITAR);
          adaptation.learn(new Learnt<>(HandCorrection.NONE, Trial.TOO_FEW), Takes.NO_GUITAR);
          assertThat(adaptation.kept()).hasSize(1);

          Trial needless = new Trial(Trial.Result.NO_BETTER, 40, 40, 40);
          adaptation.learn(new Learnt<>(HandCorrection.NONE, needless), Takes.NO_GUITAR);
          assertThat(adaptation.kept()).isEmpty();
        });
  }

  @Test
  void audioStopsAtItsStatedSize() {
    try (Database database = Database.inMemory(new Problems())) {
      TakeAudioStore audio = new TakeAudioStore(database, new Problems());
      for (int take = 0; take <= TakeAudioStore.MOST_TAKES; take++) {
        audio.add(Takes.audio("x32010"));
      }
      audio.save();

      assertThat(audio.usage().takes()).isEqualTo(TakeAudioStore.MOST_TAKES);
      assertThat(audio.usage().bytes()).isLessThan(20_000_000);
    }
  }
}
