package org.strumcheck.pedal.drill.chord;

import java.util.function.UnaryOperator;
import org.strumcheck.pedal.song.ChordNaming;
import org.strumcheck.pedal.store.Setting;
import org.strumcheck.pedal.store.Settings;

/** The player's choice of how the display and the page name chords. */
public final class ChordNames {
  public static final Setting<ChordNaming> SETTING =
      Setting.ofEnum("chordNames", ChordNaming.ENGLISH);

  private ChordNames() {}

  /** Renames the chords in a text. */
  public static UnaryOperator<String> of(Settings settings) {
    return settings.get(SETTING)::shown;
  }
}
