package org.strumcheck.pedal.drill;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Mode;
import org.strumcheck.engine.event.ModeChunk;
import org.strumcheck.pedal.audio.midi.MidiOutput;
import org.strumcheck.pedal.audio.midi.MidiPatch;
import org.strumcheck.pedal.drill.framework.DrillType;
import org.strumcheck.pedal.drill.freeplay.FreePlay;
import org.strumcheck.pedal.drill.jam.Jam;
import org.strumcheck.pedal.store.Setting;
import org.strumcheck.pedal.store.SettingGroup;
import org.strumcheck.pedal.store.Settings;

/**
 * Has the player's effects unit follow the playing mode, in the jam and in free play. A new mode
 * must be heard in two chunks running, and a rest changes nothing. One thread makes the calls.
 */
public final class Effects {
  private static final int LONGEST_NAME = 100;

  private static final Setting<String> DEVICE =
      Setting.parsed("midi.device", MidiOutput.ANY_DEVICE, Effects::readDevice);
  private static final Setting<Integer> CHANNEL = Setting.ofRange("midi.channel", 1, 1, 16);
  private static final Setting<MidiPatch> BASS = patch("midi.bass");
  private static final Setting<MidiPatch> CHORDS = patch("midi.chords");
  private static final Setting<MidiPatch> MELODY = patch("midi.melody");

  static final SettingGroup GROUP = SettingGroup.of(DEVICE, CHANNEL, BASS, CHORDS, MELODY);

  private final MidiOutput midi;
  private @Nullable Setting<MidiPatch> current;
  private @Nullable Setting<MidiPatch> candidate;
  private double candidateSince;

  public Effects(MidiOutput midi) {
    this.midi = midi;
  }

  /** Never waits. */
  public void heard(ModeChunk chunk, Settings settings) {
    DrillType drill = settings.get(Drills.ACTIVE);
    if (drill.equals(Jam.TYPE) || drill.equals(FreePlay.TYPE)) {
      follow(patchFor(chunk.mode()), chunk.time());
    } else {
      current = null;
    }
    midi.want(
        current == null
            ? null
            : new MidiOutput.Order(
                settings.get(DEVICE), settings.get(CHANNEL), settings.get(current)));
  }

  /** A bar is named twice, with the same start, and counts once. */
  private void follow(@Nullable Setting<MidiPatch> heard, double start) {
    if (!Objects.equals(heard, candidate)) {
      candidate = heard;
      candidateSince = start;
    }
    if (heard != null && (current == null || start != candidateSince)) {
      current = heard;
    }
  }

  private static @Nullable Setting<MidiPatch> patchFor(Mode mode) {
    return switch (mode) {
      case BASS -> BASS;
      case CHORDS, BOSSA -> CHORDS;
      case MELODY -> MELODY;
      case SILENCE -> null;
    };
  }

  private static Setting<MidiPatch> patch(String key) {
    return Setting.parsed(key, MidiPatch.NONE, MidiPatch::parse);
  }

  private static String readDevice(String name) {
    if (name.isEmpty() || name.length() > LONGEST_NAME) {
      throw new IllegalArgumentException("A MIDI device is auto, or a name of up to 100 letters");
    }
    return name;
  }
}
