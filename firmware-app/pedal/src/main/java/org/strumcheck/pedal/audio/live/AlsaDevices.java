package org.strumcheck.pedal.audio.live;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the kernel says of the sound cards now. Nothing is opened, so nothing is disturbed. */
record AlsaDevices(Path nodes, Path proc) {
  static final AlsaDevices SYSTEM = new AlsaDevices(Path.of("/dev/snd"), Path.of("/proc/asound"));

  /** The card's number, then the device's with c for capture or p for playback. */
  private static final Pattern NODE = Pattern.compile("pcmC(\\d+)D(\\d+[cp])");

  /** The inputs and outputs that could be opened, each told by its node and its card's id. */
  Set<String> free() {
    Set<String> free = new HashSet<>();
    try (DirectoryStream<Path> all = Files.newDirectoryStream(nodes)) {
      for (Path node : all) {
        Matcher name = NODE.matcher(String.valueOf(node.getFileName()));
        // A node appears a moment before udev lets the audio group in.
        if (name.matches() && Files.isReadable(node)) {
          Path card = proc.resolve("card" + name.group(1));
          Path status = card.resolve("pcm" + name.group(2) + "/sub0/status");
          if (text(status).map("closed"::equals).orElse(true)) {
            free.add(name.group() + " " + text(card.resolve("id")).orElse(""));
          }
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      // The folder exists only while there is a sound driver.
    }
    return free;
  }

  /** Whether there is such an input, busy or not. */
  boolean records(String card, String device) {
    return Files.exists(nodes.resolve("pcmC" + card + "D" + device + "c"));
  }

  private static Optional<String> text(Path file) {
    try {
      return Optional.of(Files.readString(file, StandardCharsets.ISO_8859_1).strip());
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
