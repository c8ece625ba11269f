package org.strumcheck.lab.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Needs Linux, whose /proc gives the resident size. */
@Command(
    name = "bench-daemon",
    description =
        "Measures the daemon's start, memory and progress page, with five years of history.")
public final class DaemonBench implements Callable<Integer> {
  private static final Pattern ADDRESS = Pattern.compile("Open http(\\S+?)/? in");
  private static final int MILLIS = 60_000;
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  @Parameters(paramLabel = "CORPUS", description = "The corpus's folder.")
  private Path corpus = Path.of("");

  private final AtomicInteger states = new AtomicInteger();

  @Override
  public Integer call() throws IOException, InterruptedException {
    String launcher =
        Path.of(System.getProperty("strumcheck.root", "."), "bin/strumcheck").toString();
    String wav = Takes.asWav(Takes.strumming(corpus)).toString();
    String data = Takes.scratchFolder().toString();
    FiveYears.writeTo(Path.of(data));
    // This builds the jar if it is stale, which is not to be timed.
    new ProcessBuilder(launcher, "--version").inheritIO().start().waitFor();
    long launched = System.nanoTime();
    Process daemon =
        new ProcessBuilder(launcher, "run", "--input", wav, "--port", "0", "--data", data)
            .redirectErrorStream(true)
            .start();
    try (BufferedReader output = daemon.inputReader(StandardCharsets.UTF_8)) {
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        System.out.printf("%.2f s: %s%n", (System.nanoTime() - launched) / 1e9, line);
        Matcher address = ADDRESS.matcher(line);
        if (address.find()) {
          watch(URI.create("ws" + address.group(1) + "/api/live"), daemon.pid());
          browse(URI.create("http" + address.group(1)), daemon.pid());
          return 0;
        }
      }
      return 1;
    } finally {
      daemon.destroy();
      daemon.waitFor();
    }
  }

  private void watch(URI live, long pid) throws IOException, InterruptedException {
    for (int phone = 0; phone < 2; phone++) {
      HTTP.newWebSocketBuilder().buildAsync(live, new Phone()).join();
    }
    Thread.sleep(MILLIS);
    System.out.println("After a minute, in which two phones took " + states + " states:");
    reportMemory(pid);
  }

  private static void browse(URI pedal, long pid) throws IOException, InterruptedException {
    String clock = "{\"now\": \"" + FiveYears.LAST_DAY + "\", \"zone\": \"UTC\"}";
    send(pedal, "PUT", "/api/clock", clock.getBytes(StandardCharsets.UTF_8));
    for (String range : List.of("days", "weeks", "months", "all")) {
      timed(pedal, "GET", "/api/progress?range=" + range, new byte[0]);
    }
    timed(pedal, "GET", "/api/history.csv", new byte[0]);
    timed(pedal, "POST", "/api/restore", timed(pedal, "GET", "/api/backup", new byte[0]));
    reportMemory(pid);
  }

  private static byte[] timed(URI pedal, String method, String path, byte[] body)
      throws IOException, InterruptedException {
    long began = System.nanoTime();
    byte[] reply = send(pedal, method, path, body);
    System.out.printf(
        "%s: %.0f ms, %d kB%n", path, (System.nanoTime() - began) / 1e6, reply.length / 1000);
    return reply;
  }

  private static byte[] send(URI pedal, String method, String path, byte[] body)
      throws IOException, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(pedal.resolve(path))
            .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
            .build();
    HttpResponse<byte[]> reply = HTTP.send(request, HttpResponse.BodyHandlers.ofByteArray());
    if (reply.statusCode() != 200) {
      throw new IOException(path + " answered " + reply.statusCode());
    }
    return reply.body();
  }

  private static void reportMemory(long pid) throws IOException {
    Files.readAllLines(Path.of("/proc", Long.toString(pid), "status")).stream()
        .filter(line -> line.startsWith("VmRSS") || line.startsWith("VmHWM"))
        .forEach(System.out::println);
  }

  /** Asks for the next state as soon as it has the last, as the page does. */
  private final class Phone implements WebSocket.Listener {
    @Override
    public CompletionStage<?> onText(WebSocket socket, CharSequence text, boolean last) {
      if (!last) {
        socket.request(1);
        return CompletableFuture.completedFuture(socket);
      }
      states.incrementAndGet();
      return socket.sendText("next", true).thenRun(() -> socket.request(1));
    }
  }
}
