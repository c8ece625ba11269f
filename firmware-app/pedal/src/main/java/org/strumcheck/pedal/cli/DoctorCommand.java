package org.strumcheck.pedal.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.audio.InputChoice;
import org.strumcheck.pedal.selftest.Alone;
import org.strumcheck.pedal.selftest.SelfTest;
import org.strumcheck.pedal.store.DataFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The self-test, of this computer or of the pedal that runs on it. */
@Command(
    name = "doctor",
    description = "Tests the interface and the computer, and prints a report.",
    sortOptions = false)
final class DoctorCommand implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "Ask the pedal that is running on this port: 80 for the service.")
  @Nullable Integer port;

  @Option(
      names = "--input",
      paramLabel = "FILE|DEVICE",
      description = "What to listen to, without --port. Default: auto.")
  String input = "auto";

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The folder to test, without --port. Default: ${DEFAULT-VALUE}.")
  Path data = DataFolder.usual();

  @Override
  public Integer call() throws InterruptedException {
    if ((port != null && (port < 1 || port > 65_535)) || input.isBlank()) {
      throw new ParameterException(
          spec.commandLine(), input.isBlank() ? "--input needs a name" : "--port is 1 to 65535");
    }
    spec.commandLine().getErr().println("Mute the strings for two seconds, then strum hard.");
    try {
      SelfTest.Report report =
          port == null ? Alone.test(InputChoice.parse(input), nearestFolder()) : ask(port);
      spec.commandLine().getOut().print(report.text());
      return report.failed() ? Main.BAD_INPUT : Main.DONE;
    } catch (IOException e) {
      spec.commandLine()
          .getErr()
          .println("strumcheck: no self-test from port " + port + ": " + e.getMessage());
      return Main.BAD_INPUT;
    }
  }

  /** Before the first run there is no data folder, and a test should not make one. */
  private Path nearestFolder() {
    Path folder = data.toAbsolutePath();
    while (!Files.exists(folder) && folder.getParent() != null) {
      folder = folder.getParent();
    }
    return folder;
  }

  private static SelfTest.Report ask(int port) throws IOException, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/api/self-test"))
            .version(HttpClient.Version.HTTP_1_1)
            .timeout(Duration.ofMinutes(2))
            .POST(HttpRequest.BodyPublishers.noBody())
            .build();
    HttpResponse<String> reply;
    try {
      reply = HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
    } catch (ConnectException e) {
      throw new IOException("no pedal is running there", e);
    }
    JsonNode body =
        reply.body().startsWith("{")
            ? new ObjectMapper().readTree(reply.body())
            : MissingNode.getInstance();
    if (!body.has("text")) {
      throw new IOException(body.path("error").asText("what answers is not a pedal"));
    }
    return new SelfTest.Report(
        List.of(), body.path("failed").asBoolean(), body.path("text").asText());
  }
}
