package org.strumcheck.pedal.audio.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what ffmpeg says of its input, which spares starting a second program to ask. */
final class FfmpegLog {
  private static final Pattern TRACK = Pattern.compile(" {2,4}Stream #0:\\d+\\S*: Audio: (\\w+)");

  private FfmpegLog() {}

  /** The codec of each audio track. The rest of the log is drained, lest it hold ffmpeg up. */
  static List<String> audioCodecs(InputStream errors) throws IOException {
    BufferedReader log = new BufferedReader(new InputStreamReader(errors, ISO_8859_1));
    List<String> codecs = new ArrayList<>();
    for (String line = log.readLine();
        line != null && !line.equals("Stream mapping:");
        line = log.readLine()) {
      Matcher track = TRACK.matcher(line);
      if (track.lookingAt()) {
        codecs.add(track.group(1));
      }
    }
    Thread drain = new Thread(() -> drain(log), "ffmpeg");
    drain.setDaemon(true);
    drain.start();
    return codecs;
  }

  private static void drain(BufferedReader log) {
    try (log) {
      log.transferTo(Writer.nullWriter());
    } catch (IOException stopped) {
      // The decoder was closed.
    }
  }
}
