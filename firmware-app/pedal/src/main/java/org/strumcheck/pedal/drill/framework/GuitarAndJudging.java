package org.strumcheck.pedal.drill.framework;

import java.math.BigDecimal;
import java.util.List;
import org.strumcheck.engine.ChordEngine;
import org.strumcheck.engine.DirectionEngine;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.Strictness;
import org.strumcheck.engine.music.Capo;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Instrument;
import org.strumcheck.engine.music.Tuning;
import org.strumcheck.pedal.store.Setting;
import org.strumcheck.pedal.store.SettingGroup;
import org.strumcheck.pedal.store.Settings;

/** The settings that say how to listen. The pedal is more lenient than the engine by default. */
public final class GuitarAndJudging {
  private static final ListenerSettings DEFAULTS = ListenerSettings.DEFAULTS;

  public static final Setting<Instrument> INSTRUMENT =
      Setting.ofEnum("instrument", DEFAULTS.instrument());
  public static final Setting<Tuning> TUNING =
      Setting.parsed("tuning", DEFAULTS.fretboard().tuning(), Tuning::parse);
  public static final Setting<Integer> CAPO =
      Setting.ofRange("capo", DEFAULTS.fretboard().capo().fret(), 0, Capo.HIGHEST);
  public static final Setting<Double> A4 =
      new Setting<>(
          "a4",
          DEFAULTS.a4(),
          List.of(),
          GuitarAndJudging::readA4,
          hertz -> BigDecimal.valueOf(hertz).stripTrailingZeros().toPlainString());
  public static final Setting<Strictness> STRICTNESS =
      Setting.ofEnum("strictness", Strictness.TEACHER);
  public static final Setting<ChordEngine> CHORD_ENGINE =
      Setting.ofEnum("chordEngine", DEFAULTS.chordEngine());
  public static final Setting<DirectionEngine> DIRECTION_ENGINE =
      Setting.ofEnum("directionEngine", DEFAULTS.directionEngine());

  public static final SettingGroup GROUP =
      SettingGroup.of(INSTRUMENT, TUNING, CAPO, A4, STRICTNESS, CHORD_ENGINE, DIRECTION_ENGINE);

  private GuitarAndJudging() {}

  public static Fretboard fretboard(Settings settings) {
    return new Fretboard(settings.get(TUNING), new Capo(settings.get(CAPO)));
  }

  public static ListenerSettings of(Settings settings) {
    return DEFAULTS
        .withInstrument(settings.get(INSTRUMENT))
        .withFretboard(fretboard(settings))
        .withA4(settings.get(A4))
        .withStrictness(settings.get(STRICTNESS))
        .withChordEngine(settings.get(CHORD_ENGINE))
        .withDirectionEngine(settings.get(DIRECTION_ENGINE));
  }

  /** Many phones' number pads offer a decimal comma and no point. */
  private static double readA4(String text) {
    String number = text.replace(',', '.').replaceFirst("(?i)\\h?hz$", "");
    if (!number.matches("[0-9]{1,5}(\\.[0-9]{1,4})?")) {
      throw new IllegalArgumentException("A4 must be a number of hertz, such as 440");
    }
    return DEFAULTS.withA4(Double.parseDouble(number)).a4();
  }
}
