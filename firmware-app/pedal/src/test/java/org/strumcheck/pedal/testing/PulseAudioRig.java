package org.strumcheck.pedal.testing;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;

/**
 * A private PulseAudio server that stands in for an interface. A JVM started with {@link
 * #environment()} finds it as the input named "default": {@link #play} reaches its real
 * TargetDataLine, and {@link #recordOutput} hears its SourceDataLine, both in real time.
 */
public final class PulseAudioRig implements AutoCloseable {
  public static final int SAMPLE_RATE = 48_000;

  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final String SINK =
      "module-null-sink rate=48000 channels=1 format=s16le norewinds=1 sink_name=";

  private final Path folder;
  private final Path socket;
  private Process server;

  /** Starts the server. The folder needs a short path, because it holds a socket. */
  public PulseAudioRig(Path folder) throws IOException {
    this.folder = Files.createDirectories(folder);
    socket = folder.resolve("socket");
    Files.writeString(
        folder.resolve("alsa.conf"),
        """
        pcm.!default {
          type asym
          capture.pcm { type pulse; device guitar.monitor }
          playback.pcm { type pulse; device phones }
        }
        """);
    plugIn();
  }

  public Map<String, String> environment() {
    return Map.of(
        "HOME", folder.toString(),
        "XDG_RUNTIME_DIR", folder.toString(),
        "PULSE_SERVER", "unix:" + socket,
        "ALSA_CONFIG_PATH", folder.resolve("alsa.conf").toString());
  }

  /** Plays mono samples at {@link #SAMPLE_RATE}, and returns when they have sounded. */
  public void play(float[] samples) throws IOException, InterruptedException {
    play(Wav.write(Files.createTempFile(folder, "take", ".wav"), samples, SAMPLE_RATE));
  }

  /** Plays a WAV or FLAC file, and returns when it has sounded. */
  public void play(Path file) throws IOException, InterruptedException {
    Process player = command("paplay", "-d", "guitar", file.toString()).start();
    if (Processes.exitStatus(player) != 0) {
      throw new IOException("paplay failed: " + log());
    }
  }

  /** Starts recording the output, and returns once samples are arriving. */
  public Recorder recordOutput() throws IOException {
    Path raw = Files.createTempFile(folder, "phones", ".raw");
    String[] parec = {
      "parec",
      "-d",
      "phones.monitor",
      "--format=s16le",
      "--rate=48000",
      "--channels=1",
      "--latency-msec=20"
    };
    Process process = command(parec).redirectOutput(raw.toFile()).start();
    await().atMost(PATIENCE).until(() -> Files.size(raw) > 0);
    return new Recorder(process, raw);
  }

  /** Ends the server, which Java Sound cannot tell from a pulled cable. */
  public void unplug() {
    Processes.stop(server);
  }

  public void plugIn() throws IOException {
    Files.deleteIfExists(socket);
    server =
        command(
                "pulseaudio",
                "-n",
                "--daemonize=no",
                "--exit-idle-time=-1",
                "--use-pid-file=no",
                "--disable-shm=yes",
                "--load=" + SINK + "guitar",
                "--load=" + SINK + "phones",
                "--load=module-native-protocol-unix auth-anonymous=1 socket=" + socket)
            .start();
    await().atMost(PATIENCE).until(() -> Files.exists(socket) || !server.isAlive());
    if (!server.isAlive()) {
      throw new IOException("PulseAudio did not start: " + log());
    }
  }

  @Override
  public void close() {
    unplug();
  }

  private ProcessBuilder command(String... words) {
    ProcessBuilder builder =
        new ProcessBuilder(words)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.appendTo(folder.resolve("log").toFile()));
    builder.environment().putAll(environment());
    return builder;
  }

  private String log() throws IOException {
    return Files.readString(folder.resolve("log"));
  }

  /** A recording in progress. */
  public record Recorder(Process process, Path raw) implements AutoCloseable {
    public float[] samplesSoFar() throws IOException {
      return Wav.fromSixteenBits(Files.readAllBytes(raw));
    }

    @Override
    public void close() {
      Processes.stop(process);
    }
  }
}
