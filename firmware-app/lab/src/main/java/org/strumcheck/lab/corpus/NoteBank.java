package org.strumcheck.lab.corpus;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.strumcheck.engine.dsp.Analysis;

/** The plainly played single notes of one recorded instrument. Safe for any thread. */
public final class NoteBank {
  private static final Set<String> GUITAR_KINDS = Set.of("steel", "nylon", "electric");

  /** A note's level is measured over its first quarter second. */
  private static final int LEVEL_SPAN = Analysis.RATE / 4;

  /** The corpus's notes begin this many seconds before their attack. */
  public static final double ATTACK = 0.005;

  private record Note(int midi, Sample sample) {}

  private final String name;
  private final String kind;
  private final List<Note> notes = new ArrayList<>();

  public NoteBank(String name, String kind) {
    this.name = name;
    this.kind = kind;
  }

  /** One bank for each instrument among the chosen rows, in order of name. */
  public static List<NoteBank> load(Corpus corpus, Predicate<Row> chosen) {
    Map<String, NoteBank> banks = new TreeMap<>();
    for (Row row : corpus.rows("notes")) {
      boolean plain = row.is("technique", "normal") || row.is("technique", "sustain-pedal");
      if (plain && chosen.test(row)) {
        banks
            .computeIfAbsent(row.text("instrument"), name -> new NoteBank(name, row.text("kind")))
            .add(row.integer("midi"), corpus.audio(row));
      }
    }
    return List.copyOf(banks.values());
  }

  public static boolean isGuitar(Row note) {
    return GUITAR_KINDS.contains(note.text("kind"));
  }

  public boolean isGuitar() {
    return GUITAR_KINDS.contains(kind);
  }

  /** The physical instrument behind a name: its microphone and pickup recordings are one guitar. */
  public static String instrumentOf(String name) {
    return name.replaceFirst("-(mic|pickup)$", "");
  }

  /** Only while the bank is being built. */
  public void add(int midi, float[] audio) {
    float[] levelled = audio.clone();
    Signals.scale(levelled, 1 / Signals.rms(audio, 0, LEVEL_SPAN));
    notes.add(new Note(midi, new Sample(levelled)));
  }

  public String name() {
    return name;
  }

  /** steel, nylon, electric, bass, piano, organ or harp. */
  public String kind() {
    return kind;
  }

  /**
   * At most {@code length} samples of a recorded note moved to pitch, at unit level.
   *
   * @param reach how many semitones further away than the nearest the recording may be
   */
  public float[] note(double midi, int reach, int length, Random random) {
    long wanted = Math.round(midi);
    long nearest = notes.stream().mapToLong(n -> Math.abs(n.midi - wanted)).min().orElseThrow();
    List<Note> near =
        notes.stream().filter(n -> Math.abs(n.midi - wanted) <= nearest + reach).toList();
    Note note = near.get(random.nextInt(near.size()));
    return note.sample.transposed(midi - note.midi, length);
  }
}
