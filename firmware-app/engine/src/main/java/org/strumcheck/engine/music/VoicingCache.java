package org.strumcheck.engine.music;

import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Remembers voicings without a lock, since the audio thread asks for them.
 *
 * <p>Threads race for the slots. That is safe because an entry is immutable and its fields are
 * final: a reader sees a whole entry or none, and at worst works an answer out again.
 */
final class VoicingCache {
  private static final int SLOTS = 509;

  private record Entry(ChordName chord, Fretboard fretboard, List<Voicing> voicings) {}

  private final @Nullable Entry[] slots = new Entry[SLOTS];
  private final BiFunction<ChordName, Fretboard, List<Voicing>> source;

  VoicingCache(BiFunction<ChordName, Fretboard, List<Voicing>> source) {
    this.source = source;
  }

  List<Voicing> get(ChordName chord, Fretboard fretboard) {
    int slot = Math.floorMod(31 * chord.hashCode() + fretboard.hashCode(), SLOTS);
    Entry entry = slots[slot];
    if (entry == null || !entry.chord.equals(chord) || !entry.fretboard.equals(fretboard)) {
      entry = new Entry(chord, fretboard, List.copyOf(source.apply(chord, fretboard)));
      slots[slot] = entry;
    }
    return entry.voicings;
  }
}
