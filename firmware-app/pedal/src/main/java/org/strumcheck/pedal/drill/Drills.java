package org.strumcheck.pedal.drill;

import java.util.List;
import java.util.stream.Stream;
import org.strumcheck.pedal.drill.changes.Changes;
import org.strumcheck.pedal.drill.changes.WeakSpotsDrill;
import org.strumcheck.pedal.drill.chord.ChordCheck;
import org.strumcheck.pedal.drill.chord.ChordNames;
import org.strumcheck.pedal.drill.chord.Hand;
import org.strumcheck.pedal.drill.chord.StringCheck;
import org.strumcheck.pedal.drill.framework.Catalogue;
import org.strumcheck.pedal.drill.framework.DrillType;
import org.strumcheck.pedal.drill.framework.ExampleScreen;
import org.strumcheck.pedal.drill.framework.GuitarAndJudging;
import org.strumcheck.pedal.drill.framework.MenuScreen;
import org.strumcheck.pedal.drill.framework.Screen;
import org.strumcheck.pedal.drill.freeplay.FreePlay;
import org.strumcheck.pedal.drill.jam.Jam;
import org.strumcheck.pedal.drill.lead.Lead;
import org.strumcheck.pedal.drill.lesson.Lessons;
import org.strumcheck.pedal.drill.setup.NetworkCard;
import org.strumcheck.pedal.drill.setup.WiringCheck;
import org.strumcheck.pedal.drill.song.ProgressionCheck;
import org.strumcheck.pedal.drill.song.SongChanges;
import org.strumcheck.pedal.drill.strum.LatencyCalibration;
import org.strumcheck.pedal.drill.strum.Strumming;
import org.strumcheck.pedal.drill.teach.GuidedMinute;
import org.strumcheck.pedal.drill.teach.Teaching;
import org.strumcheck.pedal.drill.today.Today;
import org.strumcheck.pedal.drill.tuner.Tuner;
import org.strumcheck.pedal.store.Setting;
import org.strumcheck.pedal.store.SettingGroup;

/** The list of drills. Its order is that of the settings; the foot menu goes by their ranks. */
public final class Drills {
  private static final List<DrillType> ALL =
      List.of(
          ChordCheck.TYPE,
          StringCheck.TYPE,
          ProgressionCheck.TYPE,
          SongChanges.TYPE,
          Changes.TYPE,
          WeakSpotsDrill.TYPE,
          Lessons.TYPE,
          Today.TYPE,
          WiringCheck.TYPE,
          FreePlay.TYPE,
          Strumming.TYPE,
          LatencyCalibration.TYPE,
          Lead.TYPE,
          Jam.TYPE,
          GuidedMinute.TYPE,
          Teaching.TYPE);

  public static final Setting<DrillType> ACTIVE =
      Setting.oneOf("drill", ChordCheck.TYPE, ALL, DrillType::id);

  public static final Catalogue CATALOGUE =
      new Catalogue(
          ALL,
          ACTIVE,
          Tuner.COVER,
          List.of(
              new Catalogue.Shelf("Chords", 0, 45),
              new Catalogue.Shelf("Play along", 45, 60),
              new Catalogue.Shelf("Solo, jam", 60, Integer.MAX_VALUE)),
          List.of(Lessons.TYPE, ProgressionCheck.TYPE, Strumming.TYPE, ChordCheck.TYPE));

  /** Every drill's screen, and those of what can cover a drill. */
  public static final List<Screen<?>> SCREENS =
      Stream.<Screen<?>>concat(
              Stream.of(new MenuScreen(), new ExampleScreen(), Tuner.SCREEN, NetworkCard.SCREEN),
              ALL.stream().map(DrillType::screen))
          .distinct()
          .toList();

  /** Whether the page still offers its three steps for a new player. */
  private static final Setting<Boolean> FIRST_RUN =
      Setting.oneOf("firstRun", true, List.of(true, false), String::valueOf);

  private Drills() {}

  /** The choice of drill, how to listen, and every drill's own settings. */
  public static List<SettingGroup> settings() {
    return Stream.concat(
            Stream.of(
                SettingGroup.of(
                    ACTIVE, Catalogue.RECENT, FIRST_RUN, Hand.SETTING, ChordNames.SETTING),
                GuitarAndJudging.GROUP,
                Effects.GROUP),
            ALL.stream().map(DrillType::settings))
        .toList();
  }
}
