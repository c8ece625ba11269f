package org.strumcheck.pedal.song;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.music.Capo;
import org.strumcheck.engine.music.ChordLibrary;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.PitchClass;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Target;
import org.strumcheck.engine.music.Tuning;
import org.strumcheck.engine.music.Voicing;

/** Moves a song to another key, or to another capo in the same key. */
public final class Transposer {
  /** Above this the frets are cramped, and the guitar sounds like a mandolin. */
  private static final int HIGHEST_SUGGESTED = 7;

  /** In the effort of one finger. A capo must earn its place, and more so high up. */
  private static final double BARRE = 4;

  private static final double CAPO = 0.3;
  private static final double CAPO_FRET = 0.05;
  private static final String[] SHARPS = "C C# D D# E F F# G G# A A# B".split(" ", -1);
  private static final String[] FLATS = "C Db D Eb E F Gb G Ab A Bb B".split(" ", -1);

  /** The major keys that are written with flats, in semitones above C. */
  private static final Set<Integer> FLAT_KEYS = Set.of(1, 3, 5, 8, 10);

  private static final Fretboard OPEN = new Fretboard(Tuning.STANDARD, Capo.NONE);

  private Transposer() {}

  /**
   * The song so many semitones higher. An exact shape becomes the name of its chord.
   *
   * @throws IllegalArgumentException if a shape is no chord with a name
   */
  public static Song transposed(Song song, int semitones) {
    Song moved = withShapesMoved(song, semitones, song.capo());
    String key =
        Optional.ofNullable(song.key())
            .filter(text -> Written.read(text).isPresent())
            .map(text -> Notation.UNKNOWN.name(Written.read(text).orElseThrow(), new Notes()))
            .map(text -> ChordName.parse(text).transposed(semitones))
            .map(tonic -> spelt(tonic, tonic))
            .orElse(null);
    return new Song(
        song.title(),
        key,
        song.capo(),
        song.tempo(),
        song.meter(),
        song.pattern(),
        moved.sections());
  }

  /** The song as it sounds now, in the shapes that it takes under that capo. */
  public static Song withCapo(Song song, Capo capo) {
    return withShapesMoved(song, fretOf(song) - capo.fret(), capo);
  }

  /** The capo under which the song has the easiest shapes. Its own, if it has exact shapes. */
  public static Capo easiestCapo(Song song) {
    List<Target> chords = song.progression().steps().stream().map(Step::written).toList();
    if (chords.stream().anyMatch(chord -> chord instanceof Shape)) {
      return new Capo(fretOf(song));
    }
    Map<Target, Long> counts =
        chords.stream().collect(Collectors.groupingBy(chord -> chord, Collectors.counting()));
    return IntStream.concat(IntStream.of(fretOf(song)), IntStream.rangeClosed(0, HIGHEST_SUGGESTED))
        .mapToObj(Capo::new)
        .min(
            Comparator.comparingDouble(
                capo ->
                    effort(counts, fretOf(song) - capo.fret()) / chords.size()
                        + (capo.fret() == fretOf(song) || capo.fret() == 0 ? 0 : CAPO)
                        + CAPO_FRET * capo.fret()))
        .orElseThrow();
  }

  private static double effort(Map<Target, Long> counts, int semitones) {
    return counts.entrySet().stream()
        .mapToDouble(
            chord -> chord.getValue() * effort(((ChordName) chord.getKey()).transposed(semitones)))
        .sum();
  }

  /** Open chords are much alike, so what counts most is a barre or leaving the first frets. */
  private static double effort(ChordName chord) {
    Voicing voicing = ChordLibrary.voicings(chord, OPEN).get(0);
    List<Integer> fingers = voicing.fingers().stream().filter(finger -> finger > 0).toList();
    long used = fingers.stream().distinct().count();
    return Math.max(3, used)
        + (used < fingers.size() ? BARRE : 0)
        + Math.max(0, voicing.shape().highestFret() - 3) / 2.0;
  }

  private static int fretOf(Song song) {
    Capo capo = song.capo();
    return capo == null ? 0 : capo.fret();
  }

  private static Song withShapesMoved(Song song, int semitones, @Nullable Capo capo) {
    List<Section> sections = song.sections();
    if (semitones % 12 != 0) {
      ChordName tonic = nameOf(song.places().get(0).chord()).transposed(semitones);
      sections =
          song.withPieces(
                  piece -> {
                    Step step = piece.chord();
                    return step == null
                        ? piece
                        : piece.withChord(
                            Step.parse(spelt(nameOf(step).transposed(semitones), tonic))
                                .simplifiedFrom(step.fullSuffix()));
                  })
              .sections();
    }
    return new Song(
        song.title(), song.key(), capo, song.tempo(), song.meter(), song.pattern(), sections);
  }

  private static ChordName nameOf(Step step) {
    return ChordLibrary.nameOf(step.written(), OPEN)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "The shape \"%s\" has no chord name, so it cannot be moved"
                        .formatted(step.label())));
  }

  private static String spelt(ChordName chord, ChordName tonic) {
    boolean minor = tonic.contains(tonic.root().plus(3));
    int key = tonic.root().plus(minor ? 3 : 0).semitone();
    String bass = chord.bass().equals(chord.root()) ? "" : "/" + spelt(chord.bass(), key);
    return spelt(chord.root(), key) + chord.quality().suffix() + bass;
  }

  /** The flattened third, sixth and seventh are flats in any key. */
  private static String spelt(PitchClass note, int key) {
    boolean flattened = Set.of(3, 8, 10).contains(note.plus(-key).semitone());
    return (FLAT_KEYS.contains(key) || flattened ? FLATS : SHARPS)[note.semitone()];
  }
}
