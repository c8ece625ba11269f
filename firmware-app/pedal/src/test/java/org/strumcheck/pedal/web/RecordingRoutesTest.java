package org.strumcheck.pedal.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strumcheck.engine.Listener;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Target;
import org.strumcheck.engine.synth.Strummer;
import org.strumcheck.pedal.audio.file.AudioFile;
import org.strumcheck.pedal.json.EventJson;
import org.strumcheck.pedal.store.Settings;
import org.strumcheck.pedal.testing.Api;
import org.strumcheck.pedal.testing.Wav;

class RecordingRoutesTest {
  @TempDir Path folder;
  private WebServer server;

  @BeforeEach
  void serve() throws IOException {
    server =
        new WebServer(
            "127.0.0.1", 0, List.of(new RecordingRoutes(folder, () -> Settings.DEFAULTS, 1)));
  }

  @AfterEach
  void leavesNoFileBehind() {
    server.close();
    assertThat(folder.resolve("upload.tmp")).doesNotExist();
  }

  private HttpResponse<String> upload(String query, BodyPublisher body) throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(server.address().resolve("api/recording?" + query))
            .version(HttpClient.Version.HTTP_1_1)
            .POST(body)
            .build();
    return HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
  }

  private JsonNode report() {
    return await()
        .atMost(Duration.ofMinutes(1))
        .until(
            () -> new Api(server.address()).get("/api/recording"),
            report -> report.get("stage").asText().equals("done"));
  }

  @Test
  void readsTheQueryAsUtf8WhateverCharsetTheBodyClaims() throws Exception {
    Api api = new Api(server.address());
    // As "file --mime" describes a recording.
    String[] type = {"Content-Type", "audio/x-wav; charset=binary"};
    assertThat(api.send("POST", "/api/recording?target=Q", "", type).statusCode()).isEqualTo(400);
    api.send("POST", "/api/recording?name=Caf%C3%A9+1", "", type);
    assertThat(report().get("name").asText()).isEqualTo("Café 1");
  }

  @Test
  void reportsTheEventsThatTheListenerGivesForTheFile() throws Exception {
    float[] take =
        new Strummer(48_000, 1).strum(Shape.parse("x02210"), Direction.UP, 0.012).render(4);
    Path file = Wav.write(folder.resolve("take.wav"), Wav.join(new float[9600], take), 48_000);
    List<ObjectNode> expected = new ArrayList<>();
    Listener listener =
        new Listener(
            48_000, ListenerSettings.DEFAULTS, e -> EventJson.of(e).ifPresent(expected::add));
    listener.setTarget(Target.parse("Am"));
    float[] samples = AudioFile.readAll(file).samples();
    listener.hear(samples, 0, samples.length);
    listener.finish();

    assertThat(upload("target=Am", BodyPublishers.ofFile(file)).statusCode()).isEqualTo(202);
    assertThat(report().get("events").toString())
        .contains("\"verdict\":\"correct\"")
        .isEqualTo(Json.write(expected));
  }

  @Test
  void refusesWhatItCannotTakeAndIsThenFreeAgain() throws Exception {
    BodyPublisher unannounced =
        BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(new byte[1_000_001]));
    assertThat(upload("", unannounced).body()).contains("at most 1 MB");
    assertThat(upload("target=Q", BodyPublishers.noBody()).statusCode()).isEqualTo(400);
    upload("name=notes.txt", BodyPublishers.ofString("These are the words of a song."));
    assertThat(report().get("error").asText()).startsWith("notes.txt: ").contains("WAV");
  }

  @Test
  void takesOneAtATime() throws Exception {
    try (Socket slow = new Socket(server.address().getHost(), server.address().getPort())) {
      String head = "POST /api/recording HTTP/1.1\r\nHost: pedal\r\nContent-Length: 8\r\n\r\nRIFF";
      slow.getOutputStream().write(head.getBytes(StandardCharsets.US_ASCII));
      await().atMost(Duration.ofMinutes(1)).until(() -> Files.exists(folder.resolve("upload.tmp")));
      assertThat(upload("", BodyPublishers.noBody()).statusCode()).isEqualTo(409);
      slow.getOutputStream().write(new byte[4]);
      report();
    }
  }
}
