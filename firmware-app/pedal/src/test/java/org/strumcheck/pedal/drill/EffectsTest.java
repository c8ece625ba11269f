package org.strumcheck.pedal.drill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.Receiver;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strumcheck.engine.event.Mode;
import org.strumcheck.engine.event.ModeChunk;
import org.strumcheck.pedal.audio.midi.MidiOutput;
import org.strumcheck.pedal.audio.midi.MidiPatch;
import org.strumcheck.pedal.audio.midi.MidiPorts;
import org.strumcheck.pedal.base.Problems;
import org.strumcheck.pedal.drill.freeplay.FreePlay;
import org.strumcheck.pedal.drill.jam.Jam;
import org.strumcheck.pedal.store.Settings;

class EffectsTest implements MidiPorts {
  private final List<String> received = new CopyOnWriteArrayList<>();
  private final Problems problems = new Problems();
  private volatile List<String> plugged = List.of("Other", "Unit");
  private MidiOutput midi;
  private Effects effects;
  private Settings settings = Settings.DEFAULTS.with(Drills.ACTIVE, Jam.TYPE);
  private double time;

  @Override
  public List<String> names() {
    return plugged;
  }

  @Override
  public Receiver open(String name) {
    return new Receiver() {
      @Override
      public void send(MidiMessage message, long stamp) {
        received.add(name + " " + HexFormat.of().formatHex(message.getMessage()));
      }

      @Override
      public void close() {}
    };
  }

  @BeforeEach
  void start() {
    Map<String, String> chosen =
        Map.of(
            "midi.device", "unit",
            "midi.channel", "3",
            "midi.chords", "PC 5",
            "midi.bass", "PC 6",
            "midi.melody", "CC 91 127, PC 7");
    Effects.GROUP.settings().forEach(s -> settings = settings.withText(s, chosen.get(s.key())));
    midi = new MidiOutput(this, () -> "Other", problems);
    midi.start();
    effects = new Effects(midi);
  }

  @AfterEach
  void stop() {
    midi.close();
  }

  /** Each bar is named early and again at its end, as in the jam. */
  private void bars(Mode... modes) {
    for (Mode mode : modes) {
      effects.heard(new ModeChunk(time, time + 1.6, mode), settings);
      effects.heard(new ModeChunk(time, time + 2, mode), settings);
      time += 2;
    }
  }

  private void expect(String... messages) {
    await().untilAsserted(() -> assertThat(received).containsExactly(messages));
  }

  @Test
  void theUnitFollowsALastingChangeButNoStrayBarOrRest() {
    bars(Mode.CHORDS);
    expect("Unit c205");
    bars(Mode.MELODY, Mode.MELODY, Mode.BASS, Mode.MELODY, Mode.SILENCE, Mode.SILENCE, Mode.CHORDS);
    expect("Unit c205", "Unit b25b7f", "Unit c207");
  }

  @Test
  void aUnitThatComesBackIsSentItsPatchAgain() {
    settings = settings.with(Drills.ACTIVE, FreePlay.TYPE);
    bars(Mode.BASS);
    expect("Unit c206");
    plugged = List.of("Other");
    await().until(() -> problems.current().toString().contains("unit is not plugged in"));
    plugged = List.of("Unit");
    expect("Unit c206", "Unit c206");
    await().until(() -> problems.current().isEmpty());
  }

  @ParameterizedTest
  @ValueSource(strings = {"CC 91 127, PC 7", "cc91=127;pc7", " CC#91,\u00a0127 PC 007,"})
  void messagesAreReadAsPeopleWriteThem(String text) {
    assertThat(MidiPatch.parse(text)).hasToString("CC 91 127, PC 7");
  }

  @ParameterizedTest
  @ValueSource(strings = {"PC 128", "CC 91", "PC 1234", "reverb", "PC -1", "PC 1 2"})
  void otherTextIsRefused(String text) {
    assertThatThrownBy(() -> MidiPatch.parse(text)).hasMessageContaining("MIDI");
  }

  @Test
  void javasOwnSynthesiserAndSequencerAreNotOffered() {
    assertThat(MidiPorts.SYSTEM.names()).doesNotContain("Gervill", "Real Time Sequencer");
  }

  @Test
  void anyDeviceMeansTheInterfacesOwnSocketOnlyWhenThereIsNoOther() {
    MidiPatch patch = MidiPatch.parse("PC 5");
    midi.want(new MidiOutput.Order(MidiOutput.ANY_DEVICE, 3, patch));
    await().until(() -> received.size() == 1);
    plugged = List.of("Other");
    midi.want(new MidiOutput.Order(MidiOutput.ANY_DEVICE, 4, patch));
    await().until(() -> received.size() >= 2);
    assertThat(received.get(0)).startsWith("Unit");
    assertThat(received.get(1)).startsWith("Other");
  }
}
