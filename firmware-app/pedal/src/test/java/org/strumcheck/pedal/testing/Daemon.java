package org.strumcheck.pedal.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.strumcheck.pedal.cli.Main;

/** The whole pedal in a child JVM, on a free port. */
public record Daemon(ChildJvm jvm, URI address) implements AutoCloseable {
  /**
   * Runs {@code strumcheck run}, with its data under the folder, and returns once it has printed
   * the page's address. Pass {@link PulseAudioRig#environment()} to give it an interface.
   */
  public static Daemon start(Path folder, Map<String, String> environment, String... options)
      throws IOException {
    List<String> args = new ArrayList<>(List.of("run", "--port", "0"));
    args.addAll(List.of("--data", folder.resolve("data").toString()));
    args.addAll(List.of(options));
    ChildJvm jvm = new ChildJvm(folder, environment, Main.class, args);
    return new Daemon(jvm, URI.create(jvm.awaitOutput("http://[\\w.]+:[1-9]\\d*(?=\\D)") + "/"));
  }

  /** What the pedal shows now. */
  public JsonNode state() throws IOException {
    try (InputStream in = address.resolve("api/state").toURL().openStream()) {
      return new ObjectMapper().readTree(in);
    }
  }

  @Override
  public void close() {
    jvm.close();
  }
}
