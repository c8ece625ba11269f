package org.strumcheck.lab.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.music.Capo;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Tuning;
import org.strumcheck.engine.net.Models;
import org.strumcheck.engine.synth.Strummer;
import org.strumcheck.lab.corpus.Corpus;
import org.strumcheck.lab.corpus.Row;
import org.strumcheck.lab.measure.Figures;
import org.strumcheck.lab.measure.Subject;
import org.strumcheck.lab.measure.Suite;
import org.strumcheck.pedal.base.Problems;
import org.strumcheck.pedal.store.Database;
import org.strumcheck.pedal.store.TakeAudio;
import org.strumcheck.pedal.store.TaughtStore;
import org.strumcheck.pedal.web.CorpusZip;

/** From the pedal's store, through its zip, to the lab. */
class OwnersZipTest {
  private static final Fretboard CAPO_2 = new Fretboard(Tuning.STANDARD, new Capo(2));

  @TempDir Path folder;
  private Path zip;

  @BeforeEach
  void teachCWithADeadString() throws IOException {
    zip = Files.createDirectory(folder.resolve("owners")).resolve("anna.zip");
    try (Database database = Database.inMemory(new Problems());
        TaughtStore taught = new TaughtStore(database, new Problems());
        OutputStream out = Files.newOutputStream(zip)) {
      List.of("x32010", "x3x010").forEach(played -> taught.audio().add(take(Shape.parse(played))));
      CorpusZip.write(taught.audio(), out);
    }
  }

  private static TakeAudio take(Shape played) {
    float[] samples = new float[(int) (TakeAudio.MOST_SECONDS * TakeAudio.RATE)];
    int lead = (int) (TakeAudio.LEAD_SECONDS * TakeAudio.RATE);
    new Strummer(TakeAudio.RATE, 1)
        .fretboard(CAPO_2)
        .strum(played, Direction.DOWN, 0.012)
        .render(samples, lead, samples.length - lead);
    return new TakeAudio(CAPO_2, Shape.parse("x32010"), played, 0.012, samples);
  }

  @Test
  void itIsMeasuredAsItComes() {
    Figures figures = new Figures(miss -> {});

    Suite.MISTAKES.measure(
        new Subject(Models.shipped(), new Corpus(zip), row -> true, "shipped"), figures);

    assertThat(figures.value("owner pedal, shipped: right chord passes")).isEqualTo(100);
    assertThat(figures.value("owner pedal, shipped: mistake named")).isEqualTo(100);
  }

  @Test
  void inACorpusItGivesScenesToTrainOn() throws IOException {
    Files.writeString(folder.resolve("notes.tsv"), "file\n");
    Corpus corpus = new Corpus(folder);
    Row take = corpus.rows("takes").get(0);

    assertThat(take.trainable()).isTrue();
    assertThat(corpus.labels(take, "notes").subList(5, 9))
        .extracting(note -> note.text("time") + " " + note.text("midi") + " " + note.text("string"))
        .containsExactly("1.750 50 5", "1.762 57 3", "1.774 62 2", "1.786 66 1");
    assertThat(new RealTake(corpus, take).cut(new SeededRandom(1)).gestures()).hasSize(2);
  }

  @Test
  void aDamagedOneIsNamed() throws IOException {
    Files.writeString(zip, "PK");

    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Corpus(zip))
        .withMessageContaining("anna.zip is damaged");
  }
}
