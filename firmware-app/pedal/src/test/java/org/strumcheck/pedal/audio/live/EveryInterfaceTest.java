package org.strumcheck.pedal.audio.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.EnumSource.Mode.EXCLUDE;
import static org.strumcheck.engine.event.Direction.DOWN;
import static org.strumcheck.pedal.drill.framework.Stomp.Foot.RIGHT;
import static org.strumcheck.pedal.drill.framework.Stomp.Gesture.TAP;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.pedal.audio.AudioException;
import org.strumcheck.pedal.audio.ChannelPicker;
import org.strumcheck.pedal.audio.InputChoice;
import org.strumcheck.pedal.audio.timing.Click;
import org.strumcheck.pedal.audio.timing.Duplex;
import org.strumcheck.pedal.drill.framework.Led;
import org.strumcheck.pedal.drill.framework.OutputSettings;
import org.strumcheck.pedal.drill.strum.StrumView;
import org.strumcheck.pedal.testing.JamTake;
import org.strumcheck.pedal.testing.OnTheRig;

/** The chord check, calibration, the strum drill and the jam, on each kind of interface. */
class EveryInterfaceTest extends OnTheRig {
  private static final Shape G = Shape.parse("320003");

  private Studio startByFoot(Interface kind) throws AudioException {
    Studio studio = new Studio(kind, rig);
    studio.until(1);
    rig.stomp(RIGHT, TAP);
    return studio;
  }

  @ParameterizedTest
  @EnumSource
  void aRightChordLightsGreen(Interface kind) throws AudioException {
    rig.store.change(Map.of("drill", "chord-check", "target", "G"));
    Studio studio = new Studio(kind, rig);
    studio.until(0.3);
    studio.guitar.strum(G, DOWN, 0.008);
    assertThat(studio.until(0.9).leds()).contains(Led.GREEN);
  }

  @ParameterizedTest
  @EnumSource(mode = EXCLUDE, names = "DONGLE")
  void calibrationTimesTheCableAndNotTheLoopback(Interface kind) throws AudioException {
    rig.choose("Drills", "Strum pattern");
    rig.choose("Calibrate timing");
    Studio studio = startByFoot(kind);
    studio.card.cable = kind.rate * 40 / 1000;
    studio.until(5.5);
    assertThat(rig.store.current().get(OutputSettings.LATENCY))
        .isCloseTo(40, within(kind == Interface.DROPPED_PACKETS ? 6 : 1));
  }

  @ParameterizedTest
  @EnumSource(mode = EXCLUDE, names = "DONGLE")
  void strumsWithTheClickAreOnTime(Interface kind) throws AudioException {
    rig.choose("Drills", "Strum pattern");
    rig.store.change(Map.of("strum.pattern", "D-D-D-D-", "strum.tempo", "120", "strum.chords", ""));
    rig.after(0);
    Studio studio = startByFoot(kind);
    studio.until(1.6);
    double bar = studio.clicks().get(0) + 2;
    for (int beat = 0; beat < 4; beat++) {
      studio.until(bar + beat / 2.0);
      studio.guitar.strum(G, DOWN, 0.008);
    }
    studio.until(bar + 2.05);
    assertThat(studio.clicks()).hasSize(9);
    StrumView.Score score = ((StrumView) rig.stomp(RIGHT, TAP).content()).score();
    assertThat(score).extracting("bars", "missed").containsExactly(1, 0);
    assertThat(score.meanMillis()).isBetween(-10L, 10L);
    // Nothing tells of dropped packets, and their crackle in a ringing chord passes for a stroke.
    assertThat(score.extra()).isLessThanOrEqualTo(kind == Interface.DROPPED_PACKETS ? 1 : 0);
    assertThat(studio.channelsHeard).hasSize(1);
  }

  @ParameterizedTest
  @EnumSource(mode = EXCLUDE, names = "DONGLE")
  void theJamKeepsItsDownbeatsAndListensToTheGuitar(Interface kind) throws AudioException {
    rig.store.change(
        Map.of("jam.tempo", "100", "jam.bars", "2", "jam.level", "0", "output.level", "0"));
    rig.choose("Drills", "Jam");
    Studio studio = startByFoot(kind);
    studio.until(rig.session.audio().bars().origin() - 0.05);
    assertThat(studio.clicks()).as("the count-in").hasSize(4);
    studio.until(studio.clicks().get(3) + 0.6);
    int origin = studio.card.position;
    studio.play(JamTake.play(JamTake.PLAYED.subList(0, 5)));

    assertThat(JamTake.heard(studio.card.speaker, origin, 5))
        .isEqualTo(JamTake.ANSWERED.subList(0, 5));
    int lastBar = origin + 4 * JamTake.BAR;
    assertThat(
            IntStream.range(kind.rate / 20, kind.rate / 10)
                .mapToDouble(i -> Math.abs(studio.card.speaker[lastBar + i]))
                .max()
                .orElseThrow())
        .as("the loop from 50 to 100 ms into a bar")
        .isGreaterThan(0.02);
    assertThat(studio.channelsHeard).hasSize(1);
  }

  @Test
  void aDrillIsToldThatADongleHasNoOutput() throws AudioException {
    rig.choose("Drills", "Strum pattern");
    startByFoot(Interface.DONGLE).until(1.5);
    assertThat(rig.session.audio().output()).isEqualTo(Duplex.Output.MISSING);
  }

  @Test
  void droppedPacketsDoNotAddUpToAnEarlyClick() throws AudioException {
    Studio studio = new Studio(Interface.DROPPED_PACKETS, rig);
    rig.session.audio().play(Click.track(List.of(new Click(30, true))));
    studio.until(30.2);
    assertThat(studio.clicks().get(0)).as("15 bursts later").isCloseTo(30.045, within(0.015));
  }

  @Test
  void aGuitarOnInputThreeIsFoundInSilenceAndKeptThroughPlayback() {
    ChannelPicker picker = new ChannelPicker(48_000, 4, InputChoice.LOUDEST_CHANNEL);
    picker.pick(new float[] {0, 0, 0, 0, 0, 0, 0.1f, 0}, 2, new float[2]);
    picker.setPlayingBack(true);
    picker.pick(new float[] {0.01f, 0, -0.1f, 1}, 1, new float[1]);
    assertThat(picker.channel()).isEqualTo(3);
  }
}
