package org.strumcheck.pedal.drill;

import java.util.List;
import java.util.stream.Stream;
import org.strumcheck.pedal.store.Setting;
import org.strumcheck.pedal.store.SettingGroup;

/** The list of drills. */
public final class Drills {
  private static final List<DrillType> ALL =
      List.of(
          ChordCheck.TYPE,
          ProgressionCheck.TYPE,
          Changes.TYPE,
          WeakSpotsDrill.TYPE,
          LessonIntro.TYPE,
          WiringCheck.TYPE,
          FreePlay.TYPE,
          Strumming.TYPE,
          Calibration.TYPE,
          Lead.TYPE,
          Jam.TYPE,
          Teaching.TYPE);

  public static final Setting<DrillType> ACTIVE =
      Setting.oneOf("drill", ChordCheck.TYPE, ALL, DrillType::id);

  /** Whether the page still offers its three steps for a new player. */
  private static final Setting<Boolean> FIRST_RUN =
      Setting.oneOf("firstRun", true, List.of(true, false), String::valueOf);

  private Drills() {}

  /** The choice of drill, how to listen, and every drill's own settings. */
  public static List<SettingGroup> settings() {
    return Stream.concat(
            Stream.of(
                SettingGroup.of(ACTIVE, FIRST_RUN, Hand.SETTING),
                ListeningSettings.GROUP,
                Effects.GROUP),
            ALL.stream().map(DrillType::settings))
        .toList();
  }
}
