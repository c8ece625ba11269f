package org.strumcheck.lab.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.strumcheck.engine.music.Instrument;
import org.strumcheck.lab.corpus.Corpus;
import org.strumcheck.lab.corpus.NoteBank;
import org.strumcheck.lab.corpus.Row;
import org.strumcheck.lab.corpus.Sample;
import org.strumcheck.lab.corpus.Signals;

/** Scenes whose every note is known, from the rows that may be trained on. Most are lead lines. */
public final class Solos {
  /** The origin of scenes of strumming and noise, which mix all instruments. */
  private static final String MIXED = "mixed";

  /** A scene, with the take's file or the instrument that it came from. */
  public record Solo(Scene scene, Instrument instrument, String origin) {}

  private final Corpus corpus;
  private final SeededRandom random;
  private final Studio studio;

  public Solos(Corpus corpus, long seed) {
    this.corpus = corpus;
    random = new SeededRandom(seed);
    studio = new Studio(corpus, random);
  }

  /** So many cuts of each real take whose notes are labelled, and fewer of the chordal ones. */
  public List<Solo> real(int cuts) {
    List<Solo> solos = new ArrayList<>();
    for (Row row : corpus.rows("takes")) {
      if (row.trainable() && !corpus.labels(row, "notes").isEmpty()) {
        RealTake take = new RealTake(corpus, row);
        for (int i = 0; i < (row.is("mode", "melody") ? cuts : cuts / 4); i++) {
          Scene scene = recorded(take.cut(random), false);
          solos.add(new Solo(scene, Instrument.GUITAR, row.text("file")));
        }
      }
    }
    return solos;
  }

  /** So many lines made from each instrument's notes. */
  public List<Solo> made(int lines) {
    List<NoteBank> banks = new ArrayList<>(NoteBank.load(corpus, Row::trainable));
    banks.addAll(List.of(ModelledBanks.strings(random), ModelledBanks.organ(random)));
    List<Solo> solos = new ArrayList<>();
    for (NoteBank bank : banks) {
      String kind = bank.kind().toUpperCase(Locale.ROOT);
      Instrument instrument = bank.isGuitar() ? Instrument.GUITAR : Instrument.valueOf(kind);
      for (int i = 0; i < lines; i++) {
        boolean driven = bank.kind().equals("electric") && random.chance(0.45);
        Scene scene = recorded(new Soloist(bank, random).play(), driven);
        solos.add(new Solo(scene, instrument, NoteBank.instrumentOf(bank.name())));
      }
    }
    return solos;
  }

  /** So many of the networks' own made scenes: strums, finger noise and the room. */
  public List<Solo> strummed(int count) {
    Scenes scenes =
        new Scenes(corpus, row -> !row.text("file").startsWith("takes/"), random.nextLong());
    List<Solo> solos = new ArrayList<>();
    while (solos.size() < count) {
      solos.add(new Solo(scenes.next(random), Instrument.GUITAR, MIXED));
    }
    return solos;
  }

  /** So many playings of each everyday noise, faster or slower. They hold no note. */
  public List<Solo> noisy(int playings) {
    List<Solo> solos = new ArrayList<>();
    for (float[] noise : corpus.noises()) {
      Sample sample = new Sample(noise);
      for (int i = 0; i < playings; i++) {
        float[] audio =
            Signals.staged(sample.transposed(random.between(-4, 4), noise.length), 0, random);
        Scene scene = new Scene(audio, List.of(), List.of(), Scene.Labels.EXACT);
        solos.add(new Solo(scene, Instrument.GUITAR, MIXED));
      }
    }
    return solos;
  }

  /** A lead is mostly played through a cable, so few go through the studio's rooms and din. */
  private Scene recorded(Scene dry, boolean driven) {
    float[] audio = dry.audio();
    if (random.chance(0.25)) {
      studio.record(audio, driven, random);
      return dry;
    }
    if (driven) {
      Studio.drive(audio, random);
    }
    if (random.chance(driven ? 0.3 : 0.05)) {
      Noises.addMetronome(audio, Signals.peak(audio) * random.ratio(0.05, 0.7), random);
    }
    return new Scene(Signals.staged(audio, 0, random), dry.gestures(), dry.notes(), dry.labels());
  }
}
