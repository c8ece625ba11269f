package org.strumcheck.pedal.drill.chord;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.music.Capo;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Target;
import org.strumcheck.pedal.drill.framework.GuitarAndJudging;
import org.strumcheck.pedal.song.Progression;
import org.strumcheck.pedal.song.Step;
import org.strumcheck.pedal.store.Settings;

/** A progression on the player's guitar, with the attempts at each of its chords. */
public final class Chart {
  private final Progression song;
  private final Settings settings;
  private final Map<Target, Attempts> attempts = new HashMap<>();

  public Chart(Progression song, Settings chosen) {
    this.song = song;
    settings = withCapo(chosen);
  }

  /** A song's capo holds only while it is played. */
  private Settings withCapo(Settings chosen) {
    Capo capo = song.capo();
    return capo == null ? chosen : chosen.with(GuitarAndJudging.CAPO, capo.fret());
  }

  /** Whether the song, tuning, capo and hand are still what this chart was made for. */
  public boolean isOf(Progression wanted, Settings chosen) {
    return song.equals(wanted) && at(0).goal().isFor(target(0), withCapo(chosen));
  }

  public Progression song() {
    return song;
  }

  public Fretboard fretboard() {
    return GuitarAndJudging.fretboard(settings);
  }

  /** Steps go round, and those with the same chord share their attempts. */
  public Attempts at(int step) {
    return attempts.computeIfAbsent(target(step), chord -> new Attempts(Goal.of(chord, settings)));
  }

  public Target target(int step) {
    return song.at(step).on(fretboard());
  }

  /** Null where the chord sounds as it is written. */
  public @Nullable String soundsAs(int step) {
    Goal goal = at(step).goal();
    Step written = song.at(step);
    List<String> known = List.of(written.label(), written.written().toString());
    return known.contains(goal.name()) ? null : goal.name();
  }
}
