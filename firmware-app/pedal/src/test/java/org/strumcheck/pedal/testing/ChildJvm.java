package org.strumcheck.pedal.testing;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.awaitility.core.ConditionTimeoutException;

/** A class run in a JVM of its own, because ALSA reads its environment once, at the start. */
public final class ChildJvm implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(90);

  private final Process process;
  private final Path log;

  public ChildJvm(Path folder, Map<String, String> environment, Class<?> main, List<String> args)
      throws IOException {
    log = Files.createTempFile(Files.createDirectories(folder), "output", ".log");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(args);
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
    builder.environment().putAll(environment);
    process = builder.start();
  }

  /** All that it has printed so far, on either stream. */
  public String output() throws IOException {
    return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
  }

  /** Waits until it prints something that matches, and returns the match. */
  public String awaitOutput(String regex) throws IOException {
    Pattern pattern = Pattern.compile(regex);
    try {
      await().atMost(PATIENCE).until(() -> !process.isAlive() || pattern.matcher(output()).find());
    } catch (ConditionTimeoutException e) {
      close();
    }
    String output = output();
    return pattern
        .matcher(output)
        .results()
        .findFirst()
        .orElseThrow(() -> new AssertionError("Never printed " + regex + ":\n" + output))
        .group();
  }

  public int exitStatus() throws InterruptedException {
    return Processes.exitStatus(process);
  }

  /** Ends it with SIGKILL, which gives it no chance to tidy up. */
  public void kill() throws InterruptedException {
    process.destroyForcibly().waitFor();
  }

  /** Stops it as systemd would, with SIGTERM. */
  @Override
  public void close() {
    Processes.stop(process);
  }
}
