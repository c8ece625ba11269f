package org.strumcheck.lab.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.strumcheck.lab.corpus.Corpus;
import org.strumcheck.lab.corpus.NoteBank;
import org.strumcheck.lab.corpus.Row;

/** An endless, seeded supply of scenes from the trainable part of a corpus. For any thread. */
public final class Scenes {
  private static final int MODELLED_GUITARS = 12;
  private static final int MODELLED_ORGANS = 10;

  /** Real takes are few: a larger share would be learnt by heart. */
  private static final double REAL_STRUMMING_SHARE = 0.13;

  private static final double REAL_LINE_SHARE = 0.03;

  private final List<NoteBank> guitars;
  private final List<NoteBank> modelledGuitars = new ArrayList<>();
  private final List<NoteBank> keysAndHarps;
  private final List<NoteBank> organs = new ArrayList<>();
  private final Unpitched unpitched;
  private final List<RealTake> strumming;
  private final List<RealTake> lines;
  private final Studio studio;

  /** Only rows that are marked for training and pass {@code allowed} are ever read. */
  public Scenes(Corpus corpus, Predicate<Row> allowed, long seed) {
    Predicate<Row> usable = allowed.and(Row::trainable);
    SeededRandom random = new SeededRandom(seed);
    guitars = NoteBank.load(corpus, usable.and(NoteBank::isGuitar));
    keysAndHarps = NoteBank.load(corpus, usable.and(r -> r.text("kind").matches("piano|harp")));
    if (guitars.isEmpty() || keysAndHarps.isEmpty()) {
      throw new IllegalArgumentException(
          "The corpus needs notes to train on from a guitar, and from a piano or harp");
    }
    while (modelledGuitars.size() < MODELLED_GUITARS) {
      modelledGuitars.add(ModelledBanks.strings(random));
    }
    while (organs.size() < MODELLED_ORGANS) {
      organs.add(ModelledBanks.organ(random));
    }
    unpitched = Unpitched.load(corpus, usable);
    strumming = takes(corpus, usable.and(take -> take.is("mode", "chords")));
    lines = takes(corpus, usable.and(take -> take.is("mode", "melody")));
    studio = new Studio(corpus, random);
  }

  private static List<RealTake> takes(Corpus corpus, Predicate<Row> chosen) {
    return corpus.rows("takes").stream()
        .filter(chosen.and(take -> RealTake.isLabelled(corpus, take)))
        .map(take -> new RealTake(corpus, take))
        .toList();
  }

  /** Stretches of the real strumming among some rows, as they were recorded, to validate on. */
  public static List<Scene> asPlayed(Corpus corpus, Predicate<Row> chosen) {
    return takes(corpus, chosen.and(take -> take.is("mode", "chords"))).stream()
        .flatMap(take -> take.whole().stream())
        .toList();
  }

  public Scene next(SeededRandom random) {
    Scene scene;
    boolean driven = false;
    if (random.chance(REAL_STRUMMING_SHARE) && !strumming.isEmpty()) {
      RealTake take = random.pick(strumming);
      scene = take.hasDirections() && random.chance(0.3) ? take.scatter(random) : take.cut(random);
    } else if (random.chance(REAL_LINE_SHARE) && !lines.isEmpty()) {
      scene = random.pick(lines).cut(random);
    } else if (random.chance(0.1)) {
      NoteBank bank = random.pick(random.chance(0.6) ? keysAndHarps : organs);
      Player player = new Player(new Strings(bank, unpitched, random), true, 0, random);
      player.practiseChords(0.008, 0.08);
      scene = player.finish();
    } else {
      NoteBank bank = anyGuitar(random);
      driven = random.chance(bank.kind().equals("electric") ? 0.28 : 0.03);
      scene = guitar(bank, driven ? 0.45 : 0.06, random);
    }
    studio.record(scene.audio(), driven, random);
    return scene;
  }

  /** Learners play far more acoustic guitars than the corpus has, so those get a second chance. */
  private NoteBank anyGuitar(SeededRandom random) {
    NoteBank bank = random.pick(random.chance(0.9) ? guitars : modelledGuitars);
    return bank.kind().equals("electric") && random.chance(0.3) ? random.pick(guitars) : bank;
  }

  private Scene guitar(NoteBank bank, double powerChords, SeededRandom random) {
    double style = random.nextDouble();
    boolean rhythm = style < 0.38;
    boolean tidy = random.chance(rhythm ? 0.2 : 0.5);
    Player player = new Player(new Strings(bank, unpitched, random), tidy, powerChords, random);
    if (style < 0.2) {
      player.strumRhythm();
    } else if (rhythm) {
      player.strumSteadily();
    } else if (style < 0.62) {
      player.practiseChords(0.0025, 0.025);
    } else if (style < 0.79) {
      player.practiseChords(0.012, 0.08);
    } else if (style < 0.88) {
      player.practiseChords(0.06, 0.21);
    } else if (style < 0.955) {
      player.playLine();
    } // In the rest nobody plays, and the studio adds noise.
    return player.finish();
  }
}
