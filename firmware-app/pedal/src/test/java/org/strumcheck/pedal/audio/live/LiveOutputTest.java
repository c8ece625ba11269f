package org.strumcheck.pedal.audio.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFormat;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.strumcheck.pedal.audio.timing.Click;
import org.strumcheck.pedal.audio.timing.Duplex;
import org.strumcheck.pedal.testing.Clicks;

/** An interface whose input and output share a clock, which runs 100 ppm off the computer's. */
class LiveOutputTest implements Soundcard, Soundcard.Playback {
  private static final int RATE = 48_000;
  private static final int PERIOD = 960;
  private static final int FRAME_BYTES = 4;

  private long position;
  private final Duplex duplex = new Duplex(() -> position * 1.0001 / RATE);
  private final LiveOutput output = new LiveOutput(duplex, () -> Optional.of(this), new OwnSound());
  private final float[] played = new float[130 * RATE];
  private int bufferBytes;
  private long startedAt;
  private long written;
  private boolean plugged = true;

  private void run(double seconds, boolean attended) {
    for (long end = position + (long) (seconds * RATE); position < end; ) {
      position += 48;
      if (position % 240 == 0) {
        duplex.advance(240);
      }
      if (attended && position % 144 == 0) {
        output.step();
      }
    }
  }

  @BeforeEach
  void clickEverySecond() {
    duplex.restart(RATE);
    duplex.play(Click.track(IntStream.range(1, 125).mapToObj(i -> new Click(i, true)).toList()));
  }

  @Test
  void clicksKeepTheirPlaceToTheSampleForMinutes() {
    duplex.adjust(0.010, -6);
    run(120.5, true);
    List<Integer> peaks = Clicks.peaks(played);
    assertThat(peaks).hasSize(120);
    assertThat(peaks.get(1)).isCloseTo(2 * RATE - 480, within(48));
    assertThat(peaks.subList(1, 120)).allMatch(peak -> (peak - peaks.get(1)) % RATE == 0);
    assertThat(played[peaks.get(1)]).isCloseTo(0.5f, within(0.01f));
  }

  @Test
  void afterADropoutTheClicksAreBackOnTheBeat() {
    run(2.2, true);
    run(0.4, false);
    run(2, true);
    assertThat(Clicks.peaks(played).get(3)).isCloseTo(4 * RATE, within(48));
  }

  @Test
  void anOutputThatGoesIsReportedAndFoundAgain() {
    run(1.5, true);
    plugged = false;
    while (duplex.output() == Duplex.Output.PLAYING && position < 6 * RATE) {
      run(0.003, true);
    }
    assertThat(duplex.output()).isEqualTo(Duplex.Output.MISSING);
    plugged = true;
    run(1.2, false);
    run(3, true);
    List<Integer> peaks = Clicks.peaks(played);
    assertThat(duplex.output()).isEqualTo(Duplex.Output.PLAYING);
    assertThat(peaks.get(peaks.size() - 1)).isCloseTo(8 * RATE, within(48));
  }

  @Override
  public Playback play(AudioFormat format, int bufferBytes) {
    this.bufferBytes = bufferBytes;
    startedAt = position;
    written = 0;
    return this;
  }

  @Override
  public int bufferSize() {
    return bufferBytes;
  }

  @Override
  public int available() {
    if (plugged && position - startedAt > written) {
      startedAt = position;
      written = 0;
    }
    long told = (position - startedAt) / PERIOD * PERIOD;
    return plugged ? (int) (bufferBytes - FRAME_BYTES * (written - told)) : 0;
  }

  @Override
  public int write(byte[] bytes, int count) {
    ByteBuffer frames = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    for (int at = 0; at < count; at += FRAME_BYTES) {
      played[(int) (startedAt + written++)] = frames.getShort(at) / 32768f;
    }
    return count;
  }

  @Override
  public void close() {}

  @Override
  public InputDevice device() {
    return new InputDevice("Solo", "Solo (USB)");
  }

  @Override
  public List<AudioFormat> formats() {
    return List.of();
  }

  @Override
  public Capture start(AudioFormat format, int bufferBytes) {
    throw new UnsupportedOperationException();
  }
}
