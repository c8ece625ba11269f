package org.strumcheck.lab.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.apache.commons.math3.stat.StatUtils;
import org.strumcheck.pedal.audio.InputChoice;
import org.strumcheck.pedal.audio.live.AudioSink;
import org.strumcheck.pedal.audio.live.LiveInput;
import picocli.CommandLine.Command;

/**
 * Stops and restarts a private PulseAudio server under a live input, which Java Sound cannot tell
 * from a pulled cable. The time runs from the new server's socket to the first block that is heard.
 * A USB interface's own start, and its new card number, are not part of it.
 */
@Command(
    name = "bench-replug",
    description = "Times from an input's return to listening again. Needs PulseAudio.")
public final class ReplugBench implements Callable<Integer> {
  private static final int REPLUGS = 12;

  /** Each absence is this much longer, so that returns fall in every phase of the retries. */
  private static final int ABSENCE_STEP_MILLIS = 230;

  private static final int PATIENCE_SECONDS = 20;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Path folder = Takes.scratchFolder();
    Files.writeString(
        folder.resolve("alsa.conf"), "pcm.!default { type pulse; device guitar.monitor }\n");
    double[] seconds = new double[REPLUGS];
    Process server = plugIn(folder);
    Process ear = startEar(folder);
    try {
      awaitStream(ear);
      for (int i = 0; i < REPLUGS; i++) {
        server.destroyForcibly().waitFor();
        long gone = System.nanoTime();
        Thread.sleep((long) i * ABSENCE_STEP_MILLIS);
        server = plugIn(folder);
        long back = System.nanoTime();
        awaitStream(ear);
        seconds[i] = (System.nanoTime() - back) / 1e9;
        System.out.printf("away %.2f s: listening after %.2f s%n", (back - gone) / 1e9, seconds[i]);
      }
    } finally {
      ear.destroyForcibly().waitFor();
      server.destroyForcibly().waitFor();
    }
    System.out.printf(
        "listening again: median %.2f s, longest %.2f s, n=%d%n",
        StatUtils.percentile(seconds, 50), StatUtils.max(seconds), REPLUGS);
    return 0;
  }

  private static Process plugIn(Path folder) throws IOException, InterruptedException {
    Path socket = folder.resolve("socket");
    Files.deleteIfExists(socket);
    Process server =
        start(
            folder,
            "pulseaudio",
            "-n",
            "--daemonize=no",
            "--exit-idle-time=-1",
            "--use-pid-file=no",
            "--disable-shm=yes",
            "--load=module-null-sink rate=48000 norewinds=1 sink_name=guitar",
            "--load=module-native-protocol-unix auth-anonymous=1 socket=" + socket);
    await(server, "PulseAudio did not start", () -> Files.exists(socket));
    return server;
  }

  /** ALSA takes its set-up from the environment, so the input needs a JVM of its own. */
  private static Process startEar(Path folder) throws IOException {
    return start(
        folder,
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "--add-opens=java.desktop/com.sun.media.sound=ALL-UNNAMED",
        "-cp",
        System.getProperty("java.class.path"),
        Ear.class.getName());
  }

  private static void awaitStream(Process ear) throws IOException, InterruptedException {
    await(
        ear,
        "the input was not heard; is ALSA's PulseAudio plug-in installed?",
        () -> ear.getInputStream().available() > 0 && ear.getInputStream().read() == Ear.BEGAN);
  }

  private static Process start(Path folder, String... command) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).redirectError(Redirect.DISCARD);
    builder
        .environment()
        .putAll(
            Map.of(
                "HOME", folder.toString(),
                "XDG_RUNTIME_DIR", folder.toString(),
                "PULSE_SERVER", "unix:" + folder.resolve("socket"),
                "ALSA_CONFIG_PATH", folder.resolve("alsa.conf").toString()));
    return builder.start();
  }

  private static void await(Process process, String failure, Condition condition)
      throws IOException, InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (!condition.holds()) {
      if (process.waitFor(2, TimeUnit.MILLISECONDS) || System.nanoTime() > deadline) {
        process.destroyForcibly();
        throw new IllegalArgumentException(failure);
      }
    }
  }

  private interface Condition {
    boolean holds() throws IOException;
  }

  /** Listens until its standard input closes, and writes a byte as each stream begins. */
  public static final class Ear implements AudioSink {
    private static final int BEGAN = 1;

    public static void main(String[] arguments) throws IOException {
      try (LiveInput input = new LiveInput(new Ear())) {
        input.choose(InputChoice.device("default"));
        System.in.transferTo(OutputStream.nullOutputStream());
      }
    }

    @Override
    public void begin(int sampleRate) {
      System.out.write(BEGAN);
      System.out.flush();
    }

    @Override
    public void hear(float[] block, int offset, int count) {}

    @Override
    public void samplesLost(long count) {}

    @Override
    public void end() {}
  }
}
