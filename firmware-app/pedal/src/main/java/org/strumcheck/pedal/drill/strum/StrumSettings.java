package org.strumcheck.pedal.drill.strum;

import java.util.List;
import org.strumcheck.pedal.drill.beat.Metronome;
import org.strumcheck.pedal.drill.beat.StrumChords;
import org.strumcheck.pedal.drill.beat.TapTempo;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.drill.framework.OutputSettings;
import org.strumcheck.pedal.store.LibraryStore;
import org.strumcheck.pedal.store.Setting;
import org.strumcheck.pedal.store.SettingGroup;

/** What the strum-pattern drill plays. */
public final class StrumSettings {
  static final int SLOWEST = TapTempo.SLOWEST;
  static final int FASTEST = TapTempo.FASTEST;

  /** Easiest first. */
  public static final List<LibraryStore.Entry> BUILT_IN =
      List.of(
          builtIn("Four downs", "4/4 D-D-D-D-"),
          builtIn("Eighths", "4/4 DUDUDUDU"),
          builtIn("Folk", "4/4 D-DU-UDU"),
          builtIn("Country", "4/4 D-DUD-DU"),
          builtIn("Shuffle", "4/4 DUDUDUDU swung"),
          builtIn("Off-beat", "4/4 -U-U-U-U"),
          builtIn("Waltz", "3/4 D-DUDU"),
          builtIn("Ballad", "6/8 D-D-DUD-D-DU"),
          builtIn("Polka", "2/4 D-DU"),
          builtIn("Slow blues", "12/8 D-UD-UD-UD-U"));

  static final Setting<StrumPattern> PATTERN =
      Setting.parsed("strum.pattern", StrumPattern.parse("D-DU-UDU"), StrumPattern::parse);
  static final Setting<Integer> TEMPO =
      OutputSettings.wholeNumber("strum.tempo", 70, SLOWEST, FASTEST, "The tempo", "bpm");

  public static final Setting<StrumChords> CHORDS =
      Setting.parsed("strum.chords", new StrumChords(null), StrumChords::parse);

  /** The clean bars in a row that earn a faster tempo; 0 for never. */
  static final Setting<Integer> SPEED_UP =
      Setting.oneOf(
          "strum.speedUp", 0, List.of(0, 2, 4, 8), bars -> bars == 0 ? "off" : bars.toString());

  static final SettingGroup GROUP =
      SettingGroup.of(PATTERN, TEMPO, CHORDS, SPEED_UP, Metronome.GROOVE);

  private StrumSettings() {}

  private static LibraryStore.Entry builtIn(String name, String text) {
    return new LibraryStore.Entry(LibraryStore.Kind.PATTERN, name, text);
  }

  static void setTempo(DrillContext context, long tempo) {
    context.remember(TEMPO, (int) Math.max(SLOWEST, Math.min(FASTEST, tempo)));
  }
}
