package org.strumcheck.pedal.drill.jam;

import java.util.List;
import org.strumcheck.pedal.drill.beat.StrumChords;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.drill.framework.OutputSettings;
import org.strumcheck.pedal.jam.Form;
import org.strumcheck.pedal.song.Progression;
import org.strumcheck.pedal.store.Setting;
import org.strumcheck.pedal.store.SettingGroup;
import org.strumcheck.pedal.store.Settings;

/** What the jam goes round, and how it sounds. */
final class JamSettings {
  static final int MOST_LEVEL = 24;

  static final Setting<Integer> TEMPO =
      OutputSettings.wholeNumber("jam.tempo", 90, Form.SLOWEST, Form.FASTEST, "The tempo", "bpm");
  static final Setting<Integer> BEATS =
      Setting.ofRange("jam.beats", 4, Form.FEWEST_BEATS, Form.MOST_BEATS);
  static final Setting<Integer> BARS =
      OutputSettings.wholeNumber("jam.bars", 4, 1, Form.MOST_BARS, "The length", "bars");
  static final Setting<StrumChords> CHORDS =
      Setting.parsed("jam.chords", new StrumChords(null), StrumChords::parse);

  /** A guitar comes in well below full scale, where the click is, so the loop starts raised. */
  static final Setting<Integer> LEVEL =
      OutputSettings.wholeNumber("jam.level", 6, -MOST_LEVEL, MOST_LEVEL, "The loop's level", "dB");

  /** Otherwise the click sounds only in bars where no part does. */
  static final Setting<Boolean> ALWAYS_CLICK =
      Setting.oneOf("jam.click", false, List.of(false, true), on -> on ? "always" : "auto");

  static final SettingGroup GROUP =
      SettingGroup.of(TEMPO, BEATS, BARS, CHORDS, LEVEL, ALWAYS_CLICK);

  private JamSettings() {}

  /** Throws, with a sentence for the player, if they make no form. */
  static Form form(Settings settings) {
    StrumChords chords = settings.get(CHORDS);
    Progression song = chords.song();
    return song == null
        ? new Form(settings.get(TEMPO), settings.get(BEATS), settings.get(BARS), List.of())
        : Form.of(settings.get(TEMPO), settings.get(BEATS), song, chords.fretboard(settings));
  }

  static int bars(Settings settings) {
    Progression song = settings.get(CHORDS).song();
    return song == null ? settings.get(BARS) : song.steps().size();
  }

  static void setTempo(DrillContext context, int tempo) {
    context.remember(TEMPO, Math.max(Form.SLOWEST, Math.min(Form.FASTEST, tempo)));
  }
}
