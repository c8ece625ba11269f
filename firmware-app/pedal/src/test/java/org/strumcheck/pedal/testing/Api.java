package org.strumcheck.pedal.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionStage;

/** A client of the pedal's HTTP API. */
public record Api(URI address) {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  /** Headers come as names and values in turn. */
  public HttpResponse<String> send(String method, String path, String body, String... headers)
      throws IOException, InterruptedException {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(address.resolve(path))
            .timeout(Duration.ofMinutes(1))
            .method(method, HttpRequest.BodyPublishers.ofString(body));
    return HTTP.send(
        (headers.length == 0 ? request : request.headers(headers)).build(),
        HttpResponse.BodyHandlers.ofString());
  }

  public JsonNode get(String path) throws IOException, InterruptedException {
    HttpResponse<String> reply = send("GET", path, "");
    assertThat(reply.statusCode()).as(reply.body()).isEqualTo(200);
    return new ObjectMapper().readTree(reply.body());
  }

  /** The text at a JSON pointer in the state, such as {@code /view/name}. */
  public String state(String pointer) throws IOException, InterruptedException {
    return get("/api/state").at(pointer).asText();
  }

  public void awaitState(String pointer, String expected) {
    await()
        .atMost(Duration.ofMinutes(1))
        .untilAsserted(() -> assertThat(state(pointer)).isEqualTo(expected));
  }

  public void set(String key, String value) throws IOException, InterruptedException {
    HttpResponse<String> reply =
        send("PATCH", "/api/settings", new ObjectMapper().writeValueAsString(Map.of(key, value)));
    assertThat(reply.statusCode()).as(reply.body()).isEqualTo(200);
  }

  /** Collects live messages. A client that does not answer them is a stalled phone. */
  public WebSocket live(List<String> messages, boolean answers, String origin) {
    WebSocket.Listener collector =
        new WebSocket.Listener() {
          private final StringBuilder message = new StringBuilder();

          @Override
          public CompletionStage<?> onText(WebSocket socket, CharSequence part, boolean last) {
            message.append(part);
            socket.request(1);
            if (!last) {
              return null;
            }
            messages.add(message.toString());
            message.setLength(0);
            return answers ? socket.sendText("next", true) : null;
          }
        };
    return HTTP.newWebSocketBuilder()
        .header("Origin", origin)
        .buildAsync(URI.create("ws://" + address.getAuthority() + "/api/live"), collector)
        .join();
  }
}
