package org.strumcheck.pedal.audio.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.sound.sampled.Mixer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strumcheck.pedal.testing.ChildJvm;

/** Real Java Sound over ALSA's file plugin, with a folder for the kernel's account of the cards. */
class MixersTest {
  @TempDir Path folder;

  @Test
  void aCardIsAskedAfreshWhenItIsFreedOrReturnsUnderAnotherNumberAndNotOtherwise()
      throws Exception {
    // Like a busy card, this input cannot be opened while its file is missing.
    Path config =
        Files.writeString(
            folder.resolve("alsa.conf"),
            """
            pcm.!default {
              type asym
              playback.pcm { type null }
              capture.pcm { type file; slave.pcm { type null }; file "/dev/null"; infile "%s" }
            }
            """
                .formatted(folder.resolve("input.raw")));
    Map<String, String> environment =
        Map.of(
            "ALSA_CONFIG_PATH",
            config.toString(),
            "JDK_JAVA_OPTIONS",
            "--add-opens=java.desktop/com.sun.media.sound=ALL-UNNAMED");
    try (ChildJvm jvm =
        new ChildJvm(folder, environment, Story.class, List.of(folder.toString()))) {
      assertThat(jvm.exitStatus()).as(jvm.output()).isZero();
    }
  }

  @Test
  void aBusyInputIsToldFromACardThatOnlyPlays() throws IOException {
    plugIn(folder, 1, "state: RUNNING");
    Files.createFile(folder.resolve("pcmC0D0p"));
    AlsaDevices alsa = new AlsaDevices(folder, folder);

    assertThat(JavaSoundcard.records("Solo [plughw:1,0]", alsa)).isTrue();
    assertThat(JavaSoundcard.records("Headphones [plughw:0,0]", alsa)).isFalse();
  }

  private static void plugIn(Path folder, int number, String status) throws IOException {
    Path card = folder.resolve("card" + number);
    Files.writeString(
        Files.createDirectories(card.resolve("pcm0c/sub0")).resolve("status"), status + "\n");
    Files.writeString(card.resolve("id"), "Solo\n");
    Files.writeString(folder.resolve("pcmC" + number + "D0c"), "");
  }

  static final class Story {
    public static void main(String[] args) throws IOException {
      Path folder = Path.of(args[0]);
      Mixers mixers = new Mixers(new AlsaDevices(folder, folder));
      plugIn(folder, 1, "state: RUNNING");
      assertThat(theDefault(mixers).getTargetLineInfo()).as("busy").isEmpty();

      Files.createFile(folder.resolve("input.raw"));
      assertThat(theDefault(mixers).getTargetLineInfo()).as("Java Sound's memory").isEmpty();
      plugIn(folder, 1, "closed");
      Mixer freed = theDefault(mixers);
      assertThat(freed.getTargetLineInfo()).as("freed").isNotEmpty();
      assertThat(theDefault(mixers)).as("unchanged").isSameAs(freed);

      Files.delete(folder.resolve("pcmC1D0c"));
      plugIn(folder, 2, "closed");
      assertThat(theDefault(mixers)).as("under another number").isNotSameAs(freed);
    }

    private static Mixer theDefault(Mixers mixers) {
      return mixers.all().stream()
          .filter(mixer -> mixer.getMixerInfo().getName().endsWith("[default]"))
          .findFirst()
          .orElseThrow();
    }

    private Story() {}
  }
}
