package org.strumcheck.pedal.drill.beat;

import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Target;
import org.strumcheck.pedal.drill.framework.GuitarAndJudging;
import org.strumcheck.pedal.song.Progression;
import org.strumcheck.pedal.store.Settings;

/**
 * What a pattern is strummed over, a chord to the bar.
 *
 * @param song null if any chord will do
 */
public record StrumChords(@Nullable Progression song) {
  public static StrumChords parse(String text) {
    return new StrumChords(text.isBlank() ? null : Progression.parse(text));
  }

  /** The count-in, bar -1, already has the first chord. */
  public @Nullable String label(int bar) {
    return song == null ? null : song.at(Math.max(0, bar)).label();
  }

  /** Null if there is only one chord. */
  public @Nullable String labelAfter(int bar) {
    return song == null || song.steps().size() < 2 ? null : label(Math.max(0, bar) + 1);
  }

  public @Nullable Target target(int bar, Settings settings) {
    return song == null ? null : song.at(Math.max(0, bar)).on(fretboard(settings));
  }

  /** A song's capo holds only while it is played. */
  public Fretboard fretboard(Settings settings) {
    Fretboard usual = GuitarAndJudging.fretboard(settings);
    return song == null || song.capo() == null ? usual : new Fretboard(usual.tuning(), song.capo());
  }

  @Override
  public String toString() {
    return song == null ? "" : song.toString();
  }
}
