package org.strumcheck.pedal.audio.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.SourceDataLine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strumcheck.pedal.audio.InputChoice;
import org.strumcheck.pedal.testing.ChildJvm;
import org.strumcheck.pedal.testing.PulseAudioRig;
import org.strumcheck.pedal.testing.Wav;

/** Real Java Sound lines, over ALSA and PulseAudio. */
class JavaSoundTest {
  private static final int RATE = PulseAudioRig.SAMPLE_RATE;
  private static final float STEP = 0x1p-15f;
  private static final int STEPS = 9600;

  @TempDir Path folder;

  @Test
  void capturesEverySampleExactlyAndAgainAfterAnUnplug() throws Exception {
    try (PulseAudioRig rig = new PulseAudioRig(folder);
        ChildJvm jvm = new ChildJvm(folder, rig.environment(), RampHearer.class, List.of())) {
      jvm.awaitOutput("stream 1 began");
      rig.play(ramp());
      jvm.awaitOutput("stream 1 held the ramp");

      rig.unplug();
      jvm.awaitOutput("No audio interface");
      rig.plugIn();
      jvm.awaitOutput("stream 2 began");
      rig.play(ramp());
      jvm.awaitOutput("stream 2 held the ramp");
    }
  }

  @Test
  void theRigHearsWhatJavaPlays() throws Exception {
    try (PulseAudioRig rig = new PulseAudioRig(folder);
        PulseAudioRig.Recorder phones = rig.recordOutput();
        ChildJvm jvm = new ChildJvm(folder, rig.environment(), RampPlayer.class, List.of())) {
      assertThat(jvm.exitStatus()).as(jvm.output()).isZero();
      await().atMost(Duration.ofSeconds(30)).until(() -> holdsRamp(phones.samplesSoFar()));
    }
  }

  @Test
  void anInterfaceKeepsItsNameUnderAnotherCardNumber() {
    String description = "Direct Audio Device: Scarlett Solo, USB Audio, USB Audio";

    assertThat(JavaSoundcard.describe("Solo [plughw:1,0]", description))
        .isEqualTo(JavaSoundcard.describe("Solo [plughw:3,0]", description))
        .isEqualTo(new InputDevice("Solo", "Scarlett Solo (USB)"));
    assertThat(JavaSoundcard.describe("Solo [plughw:1,1]", description).name()).isEqualTo("Solo,1");
  }

  private static float[] ramp() {
    float[] ramp = new float[STEPS];
    IntStream.range(0, STEPS).forEach(i -> ramp[i] = (i + 1) * STEP);
    return Wav.join(new float[RATE / 4], ramp, new float[RATE / 4]);
  }

  private static boolean holdsRamp(float[] samples) {
    int run = 0;
    for (int i = 0; i < samples.length && run < STEPS; i++) {
      run = samples[i] == (run + 1) * STEP ? run + 1 : 0;
    }
    return run == STEPS;
  }

  static final class RampHearer implements AudioSink {
    private int stream;
    private int run;

    public static void main(String[] args) throws InterruptedException {
      try (LiveInput input = new LiveInput(new RampHearer())) {
        input.choose(InputChoice.AUTOMATIC);
        for (int tenths = 0; tenths < 3000; tenths++) {
          System.out.println(input.status().message());
          Thread.sleep(100);
        }
      }
    }

    @Override
    public void begin(int sampleRate) {
      System.out.println("stream " + ++stream + " began");
    }

    @Override
    public void hear(float[] block, int offset, int count) {
      for (float sample : Arrays.copyOfRange(block, offset, offset + count)) {
        run = sample == (run + 1) * STEP ? run + 1 : 0;
        if (run == STEPS) {
          System.out.println("stream " + stream + " held the ramp");
        }
      }
    }

    @Override
    public void samplesLost(long count) {
      System.out.println("lost " + count);
    }

    @Override
    public void end() {}
  }

  static final class RampPlayer {
    public static void main(String[] args) throws Exception {
      AudioFormat format = new AudioFormat((float) RATE, 16, 1, true, false);
      byte[] bytes = Wav.toSixteenBits(ramp());
      try (SourceDataLine line = AudioSystem.getSourceDataLine(format)) {
        line.open(format);
        line.start();
        // Closing drops what the server still holds, so the ramp is followed by more.
        for (int repeat = 0; repeat < 4; repeat++) {
          line.write(bytes, 0, bytes.length);
        }
      }
    }

    private RampPlayer() {}
  }
}
